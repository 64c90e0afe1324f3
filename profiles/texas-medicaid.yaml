# yaml-language-server: $schema=schema.json
title: Texas Medicaid (TMHP)
sources:
  - Texas Medicaid Companion Guide, Claims Acknowledgement (277CA), August 2023
  - Driscoll Health Plan HIPAA Transaction Standard Companion Guide, 837 Healthcare Claims, version 2.3 (for TMHP's payer id, delimiter and TA1)
notes:
  - TMHP's guide describes its 277CA and not its 837, so this profile has no claim rules.
  - An accepted claim is A2:PR001, a rejected one A3, and a warning R3. There is no loop 2200C, and each transaction set gets an envelope of its own.
payerIds: [617591011C21P]

define:
  # Long term care, acute care, long term services and support, and encounters: each for production and for test.
  receivers: &receivers
    - 617591011CMSP
    - 617591011CMST
    - 617591011C21P
    - 617591011C21T
    - 617591011LTSSP
    - 617591011LTSST
    - 617591011TEDP
    - 617591011TEDT
  delimiters: &delimiters { element: "*", component: ":", repetition: "|", segment: "~" }

gateway:
  source: 1.4, 2 and appendix B
  receiverIds: *receivers
  applicationIds: *receivers
  limits: { claims: 5000 }
  ta1: on-error
  delimiters: *delimiters
  claimAck:
    source: { entity: PR, name: TMHP, qualifier: PI, id: "{ISA08}" }
    envelope: set
    echoBatchNumber: true
    batchStatus: A1:19:PR
    providerLevel: false
    acceptStatus: A2:PR001
    rejectCategory: A3
    warningCategory: R3
    statusesPerStc: 1
    text: true
    dates: first-day
    claimNumber: true
    medicalRecordNumber: true

outbound:
  senderQualifier: ZZ
  receiverQualifier: ZZ
  acknowledgmentRequest: "0"
  receiverName: TMHP
  delimiters: *delimiters

covered:
  - source: Appendix B, acute care
    rule: A secondary claim lists the payer that comes before Medicaid.
    edit: other-payer.missing

omitted:
  - source: "1.4"
    rule: A submitter id lapses after 180 days without use.
    reason: It is a matter of TMHP's accounts. An operator can suspend a partner.
  - source: 2, ISA15
    rule: The 277CA is always marked as production.
    reason: We echo the 837's ISA15, so that the answer to a test is never taken for a real one.
  - source: 2, 2100A NM109
    rule: The information source's id.
    reason: The table has the submitter's number here, and the examples TMHP's id without its last letter. We send the 837's ISA08.
  - source: 2, 2200D and 2220D STC01
    rule: A claim has at most ten of TMHP's own reject and warning codes, with no entity, and text only for a HIPAA edit.
    reason: The guide does not list those codes. We send every standard status, with its entity and our message.
  - source: 2, 2200D STC01
    rule: Long term care claims are accepted with AC001 and rejected with RJ001.
    reason: A gateway has one accepting status, and we use that of acute care and encounters.
  - source: 2, 2200D REF*D9
    rule: A claim routed to a managed care plan has TMHP's tracking number at the start of its trace number.
    reason: Only TMHP issues that number.
  - source: 2, 2200D DTP
    rule: An institutional claim's date is its statement period.
    reason: The table allows only a single date, though the long term care example has a range. We send the first day.
  - source: Appendix B, long term care
    rule: A rendering provider who is the same on every line belongs on the claim.
    reason: It appears only in a sample message, as a warning.
  - source: Appendix B, encounters
    rule: The billing taxonomy is the enrolled one, and an adjustment names a claim that TMHP has.
    reason: It needs TMHP's enrollment and claim records.
