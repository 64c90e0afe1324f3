# yaml-language-server: $schema=schema.json
title: Driscoll Health Plan
sources:
  - Driscoll Health Plan HIPAA Transaction Standard Companion Guide, 837 Healthcare Claims and 277CA Healthcare Claims Acknowledgments, version 2.3 (June 26, 2025)
notes:
  - Driscoll takes claims through Availity, Optum or TMHP. The gateway answers to the ids of all three and to Driscoll's payer id, and sends a TA1 for every file, as Availity does.
  - Claims sent through TMHP carry Texas Medicaid's payer id, so they get these rules only at this gateway.
  - Dental claims go to other companies.
payerIds: [78284]
claimTypes: [professional, institutional]

rules:
  - id: billing-taxonomy
    source: 10.1 and 10.2, 2000A PRV03
    require: { at: 2000A.PRV03, present: true }
    status: A6:145:85
    message: Driscoll needs the billing provider's taxonomy code.
    fix: Send the code that is registered with Texas Medicaid, in loop 2000A.

  - id: billing-npi
    source: 10.1 and 10.2, 2010AA NM109
    require: { at: [2010BB.REF*G2, 2010AA.NM109], present: true }
    status: A6:562:85
    message: Driscoll needs the billing provider's NPI, or an atypical provider's id in loop 2010BB REF*G2.

  - id: payer-order
    source: 10.1 and 10.2, 2000B SBR01
    require: { at: 2000B.SBR01, in: [P, S, T] }
    status: A7:742
    message: Driscoll is billed only as the primary (P), secondary (S) or tertiary (T) payer.

  - id: benefit-code
    source: 10.1 and 10.2, 2000B SBR03
    require: { at: 2000B.SBR03, in: [CA1, CCP, DE1, DM2, EC1, EP1, FP3, HA1, IM1, MA1, MH2, TB1, WC1] }
    status: A7:163:IL
    message: Driscoll reads the group number as the provider's benefit code, which is CA1, CCP, DE1, DM2, EC1, EP1, FP3, HA1, IM1, MA1, MH2, TB1 or WC1.
    fix: Send the benefit code that Driscoll has for the provider, or leave SBR03 empty if there is none.

  - id: filing-indicator
    source: 10.1 and 10.2, 2000B SBR09
    require: { at: 2000B.SBR09, in: [11, CI, MC] }
    status: A7:480:PR
    message: Driscoll's claim filing indicator is 11 for CHIP, CI for commercial insurance or MC for Medicaid.

  - id: member-id-qualifier
    source: 10.1 and 10.2, 2010BA NM108
    require: { at: 2010BA.NM108, equals: MI }
    status: A7:164:IL
    message: Driscoll knows a member by the Medicaid id, under qualifier MI.

  - id: payer-name
    source: 10.1 and 10.2, 2010BB NM103
    require: { at: 2010BB.NM103, pattern: ".*(DHP|DRISCOLL|[Dd]riscoll).*" }
    severity: warning
    message: The payer's name should be DHP or Driscoll Health Plan.

  - id: payer-id-qualifier
    source: 10.1 and 10.2, 2010BB NM108
    require: { at: 2010BB.NM108, equals: PI }
    status: A7:153:PR
    message: Driscoll's payer id goes under qualifier PI.

  - id: frequency
    source: 10.1 and 10.2, 2300 CLM05-3
    require: { at: 2300.CLM05-3, in: [1, 2, 3, 4, 5, 7, 8] }
    status: A7:535
    message: Driscoll takes only the claim frequencies 1 to 5, 7 and 8.

  - id: medical-record-number
    source: 10.1, 2300 REF*EA
    types: [institutional]
    when: { at: claim.setting, equals: inpatient }
    require: { at: 2300.REF*EA, present: true }
    status: A6:588
    message: Driscoll needs the medical record number on an inpatient claim.

  - id: attending
    source: 10.1, 2310A
    types: [institutional]
    require: { at: 2310A, present: true }
    status: [A6:125:71, A6:562:71]
    message: Driscoll needs the attending provider on every institutional claim.

  - id: attending-npi
    source: 10.1, 2310A NM109
    types: [institutional]
    each: 2310A
    require: { at: 2310A.NM109, present: true }
    status: A6:562:71
    message: Driscoll needs the attending provider's NPI.

  - id: attending-taxonomy
    source: 10.1, 2310A PRV
    types: [institutional]
    each: 2310A
    require: { at: 2310A.PRV03, present: true }
    status: A6:145:71
    message: Driscoll needs the attending provider's taxonomy code.

  - id: operating
    source: 10.1, 2310B
    types: [institutional]
    when:
      any:
        # The medical and surgical section of ICD-10-PCS.
        - { at: [2300.HI*BBR.01-2, 2300.HI*BBQ.01..12-2], pattern: "0.{6}" }
        # An operating room or ambulatory surgery charge, and a CPT surgery code other than a blood draw.
        - all:
            - { at: 2400.SV201, in: [0360..0369, 0490..0499] }
            - { at: 2400.SV202-2, pattern: '(?!364[012])[1-6]\d{4}' }
    require: { at: [2310B, 2420A], present: true }
    status: [A6:125:72, A6:562:72]
    message: Driscoll needs the operating physician on a claim with a surgical procedure.

  - id: operating-npi
    source: 10.1, 2310B NM109
    types: [institutional]
    each: 2310B
    require: { at: 2310B.NM109, present: true }
    status: A6:562:72
    message: Driscoll needs the operating physician's NPI.

  - id: institutional-rendering-npi
    source: 10.1, 2310D NM109
    types: [institutional]
    each: 2310D
    require: { at: 2310D.NM109, present: true }
    status: A6:562:82
    message: Driscoll needs the rendering provider's NPI.

  - id: institutional-facility-npi
    source: 10.1, 2310E NM109
    types: [institutional]
    each: 2310E
    require: { at: 2310E.NM109, present: true }
    status: A6:562:77
    message: Driscoll takes a service facility only with its NPI.
    fix: Add the NPI, or leave out a facility that has none.

  - id: institutional-referring-npi
    source: 10.1, 2310F NM109
    types: [institutional]
    each: 2310F
    require: { at: 2310F.NM109, present: true }
    status: A6:562:DN
    message: Driscoll takes a referring provider only with an NPI.

  - id: professional-referring-npi
    source: 10.2, 2310A NM109
    types: [professional]
    each: 2310A
    require: { at: 2310A.NM109, present: true }
    status: A6:562:DN
    message: Driscoll takes a referring provider only with an NPI.

  - id: professional-rendering-npi
    source: 10.2, 2310B NM109
    types: [professional]
    each: 2310B
    require: { at: 2310B.NM109, present: true }
    status: A6:562:82
    message: Driscoll needs the rendering provider's NPI.

  - id: rendering-taxonomy
    source: 10.2, 2310B PRV03
    types: [professional]
    when: { at: 2310B.NM109, present: true }
    require: { at: 2310B.PRV03, present: true }
    status: A6:145:82
    message: Driscoll needs a taxonomy code with the rendering provider's NPI.

  - id: facility
    source: 10.2, 2310C
    types: [professional]
    # Beside school, office and home, the places of the next rule.
    when: { at: 2300.CLM05-1, notIn: [03, 11, 12, 02, 04, 10, 15, 16, 18, 27, 41, 42, 99] }
    require: { at: [2310C, 2420C], present: true }
    status: [A6:125:77, A6:562:77]
    message: Driscoll needs the service facility for care outside an office, a home or a school.

  - id: facility-expected
    source: 10.2, 2310C
    types: [professional]
    # The guide wants a facility only where it has an NPI. Telehealth, shelters, lodgings, workplaces, streets and vehicles seldom do.
    when: { at: 2300.CLM05-1, in: [02, 04, 10, 15, 16, 18, 27, 41, 42, 99] }
    require: { at: [2310C, 2420C], present: true }
    severity: warning
    message: Driscoll asks for the service facility at this place of service, if it has an NPI.

  - id: professional-facility-npi
    source: 10.2, 2310C NM109
    types: [professional]
    each: 2310C
    require: { at: 2310C.NM109, present: true }
    status: A6:562:77
    message: Driscoll takes a service facility only with its NPI.

gateway:
  source: 6, 8 and 10.3
  # Availity, Optum, Driscoll itself, and TMHP's acute and long term care.
  receiverIds: [030240928, 133052274, 78284, 617591011C21P, 617591011C21T, 617591011CMSP, 617591011CMST]
  claimTypes: [professional, institutional]
  limits: { groups: 1, severity: warning }
  ta1: always
  delimiters: &delimiters { element: "*", component: ":", repetition: "|", segment: "~" }
  claimAck:
    source: { entity: PR, name: DRISCOLL HEALTH PLAN, qualifier: PI, id: "{ISA08}" }
    echoBatchNumber: true
    batchStatus: A1:19:PR
    providerLevel: false
    text: true
    dates: first-day
    claimNumber: true
    medicalRecordNumber: true
  rules:
    - id: authorization-qualifier
      source: 6.1, ISA01
      require: { at: ISA01, equals: "00" }
      ta105: "010"
      message: Driscoll takes no authorization information, so ISA01 is 00.

    - id: security-qualifier
      source: 6.1, ISA03
      require: { at: ISA03, equals: "00" }
      ta105: "012"
      message: Driscoll takes no password, so ISA03 is 00.

    - id: sender-qualifier
      source: 6.1, ISA05
      require: { at: ISA05, equals: ZZ }
      ta105: "005"
      message: Driscoll needs the sender qualifier ZZ.

    - id: receiver-qualifier
      source: 6.1, ISA07
      require: { at: ISA07, equals: ZZ }
      ta105: "007"
      message: Driscoll needs the receiver qualifier ZZ.

    - id: repetition-separator
      source: 6.1, ISA11
      require: { at: delimiters.repetition, in: [">", ":", "|"] }
      severity: warning
      message: Driscoll's clearinghouses expect a vertical bar, a colon or > as the repetition separator.

    - id: application-receiver
      source: 6.1, GS03
      require: { at: GS03, sameAs: ISA08 }
      ta105: "024"
      message: Driscoll needs the same receiver id in GS03 as in ISA08.

outbound:
  senderQualifier: ZZ
  receiverQualifier: ZZ
  # Optum, formerly Change Healthcare, whose id for Driscoll is 78284.
  receiverId: 133052274
  applicationId: 133052274
  acknowledgmentRequest: "0"
  receiverName: DRISCOLL HEALTH PLAN
  delimiters: *delimiters

covered:
  - source: 6.1, ST03 and SE02
    rule: ST03 repeats GS08, and SE02 repeats ST02.
    edit: [set.version, set.trailer-number]
  - source: 10.1 and 10.2, PRV03 and NM109
    rule: A taxonomy code has ten characters, and an NPI ten digits.
    edit: [code.taxonomy-format, provider.npi]
  - source: 10.1 and 10.2, 2010AA REF
    rule: The billing provider has a nine-digit employer id or social security number.
    edit: [syntax.segment-missing, provider.tax-id]
  - source: 10.1 and 10.2, 2300 REF*F8
    rule: A replacement gives Driscoll's number for the original claim.
    edit: claim.original-number-missing
  - source: 10.1 and 10.2, 2320 and 2430 CAS
    rule: Another payer's adjustments are sent where the claim needs them to balance.
    edit: [other-payer.claim-balance, other-payer.line-balance, other-payer.payment-balance]

omitted:
  - source: 6.1, ISA02, ISA04, ISA06 and GS02
    rule: The submitter id is the one that the clearinghouse assigned.
    reason: The table's rows are out of step, with the submitter in ISA04 and the receiver in ISA06. We read them as ISA06 and ISA08, and check sender ids by partner.
  - source: 6.1 and 8, ISA14
    rule: TMHP needs one particular value in ISA14.
    reason: One section says 0 and the other 1. The other routes take either.
  - source: 8, BID document
    rule: TMHP confirms a file with an empty file whose name holds a batch id.
    reason: It is TMHP's own report.
  - source: 10.1 and 10.2, 2000A, 2010AA and SBR03
    rule: The billing provider's taxonomy, address, tax id, benefit code and Texas Health Steps certification match the records of Driscoll and Texas Medicaid.
    reason: It needs those records. A provider roster can check the tax id and taxonomy.
  - source: 10.1 and 10.2, 2000B
    rule: Every member is a subscriber, so no patient loop is needed.
    reason: The guide does not forbid one, and allows it for commercial insurance.
  - source: 10.1 and 10.2, 2310 loops
    rule: Facilities, and some referring and rendering providers, are enrolled in Texas Medicaid.
    reason: It needs the state's enrollment records.
  - source: 10.1 and 10.2, referring and rendering providers
    rule: A referred member's claim names the referring provider, and a clinic's claim the rendering provider.
    reason: A claim does not show that there was a referral, and the guide does not say which claims are a clinic's. A provider who is named must have an NPI.
  - source: 10.3, 2100A
    rule: The 277CA names Availity, Optum or TMHP as its source.
    reason: We name Driscoll, with the id to which the file was sent.
