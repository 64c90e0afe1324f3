# Generated from the route schemas by `npm run generate`.
openapi: 3.1.0
info:
  title: claimgate
  version: 0.1.0
  description: Post X12 837 claim files; get back the TA1, 999 and 277CA that are due, and findings in plain words. A
    partner's key reaches that partner's data only. The operator's key reads everything.
components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
  schemas:
    Submission:
      type: object
      required:
        - id
        - status
        - outcome
        - firstError
        - counts
        - charges
        - findingCounts
        - acknowledgments
        - links
        - partnerId
        - fileName
        - bytes
        - sha256
        - receivedAt
        - completedAt
      properties:
        id:
          type: string
          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
        status:
          type: string
          enum:
            - queued
            - processing
            - completed
            - failed
          description: "`failed` is our fault, never the file's: the file is kept, and the operator can retry it."
        outcome:
          type:
            - string
            - "null"
          enum:
            - accepted
            - partially_accepted
            - rejected
            - unreadable
            - null
        firstError:
          type:
            - object
            - "null"
          required:
            - edit
            - message
            - fix
          properties:
            edit:
              type: string
            message:
              type: string
            fix:
              type: string
          description: The first finding that is an error. `links.findings` has them all.
        counts:
          type:
            - object
            - "null"
          required:
            - claims
            - accepted
            - rejected
          properties:
            claims:
              type: integer
            accepted:
              type: integer
            rejected:
              type: integer
          description: Claims in the file.
        charges:
          type:
            - object
            - "null"
          required:
            - accepted
            - rejected
          properties:
            accepted:
              type: string
              description: A decimal string, in dollars.
            rejected:
              type: string
              description: A decimal string, in dollars.
        findingCounts:
          type:
            - object
            - "null"
          required:
            - errors
            - warnings
            - omitted
          properties:
            errors:
              type: integer
            warnings:
              type: integer
            omitted:
              type: integer
              description: Findings not kept because a cap was reached. They count in the verdicts.
        acknowledgments:
          type: array
          items:
            type: object
            required:
              - id
              - type
              - fileName
              - url
            properties:
              id:
                type: string
                pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
              type:
                type: string
                enum:
                  - ta1
                  - "999"
                  - 277ca
              fileName:
                type: string
              url:
                type: string
          description: Those that are due, and then each later 277CA with payers' verdicts.
        links:
          type: object
          required:
            - findings
            - claims
            - file
          properties:
            findings:
              type: string
            claims:
              type: string
            file:
              type: string
        partnerId:
          type: string
          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
        fileName:
          type:
            - string
            - "null"
        bytes:
          type: integer
        sha256:
          type: string
        receivedAt:
          type: string
          format: date-time
        completedAt:
          type:
            - string
            - "null"
          format: date-time
      description: An uploaded file. Its results are null until it is completed.
    Finding:
      type: object
      required:
        - edit
        - stage
        - severity
        - message
        - fix
        - codes
        - location
      properties:
        edit:
          type: string
          description: The stable id of the edit that made it.
        stage:
          type: string
          enum:
            - envelope
            - syntax
            - business
        severity:
          type: string
          enum:
            - error
            - warning
          description: A warning rejects nothing.
        message:
          type: string
        fix:
          type: string
        codes:
          type: object
          properties:
            ta105:
              type: string
            ak905:
              type: string
            ik502:
              type: string
            ik304:
              type: string
            ik403:
              type: string
            statuses:
              type: array
              items:
                type: string
              description: 277CA statuses, such as `A7:562:85`.
          description: What it puts into the acknowledgments.
        location:
          type: object
          properties:
            loop:
              type: string
            segment:
              type: string
            element:
              type: string
              description: Such as `CLM05-2`.
            position:
              type: integer
              description: The segment's place in its set, counting the ST as 1.
            index:
              type: integer
              description: The segment's place in the file, from 1.
        segmentText:
          type: string
          description: The offending segment, cut to 300 characters.
        isa13:
          type: string
        gs06:
          type: string
        st02:
          type: string
        bht03:
          type: string
        patientControlNumber:
          type: string
      description: One thing that is wrong with a file. What does not apply is left out.
    Claim:
      type: object
      required:
        - id
        - submissionId
        - patientControlNumber
        - status
        - attention
        - supersededBy
        - statuses
        - payerClaimControlNumber
        - charge
        - type
        - test
        - billingNpi
        - payerId
        - patientLastName
        - patientFirstName
        - memberId
        - serviceFrom
        - serviceTo
        - isa13
        - gs06
        - st02
        - bht03
        - receivedAt
      properties:
        id:
          type: string
          description: Our id, which the 277CA returns in REF*D9 when the claim brought none.
        submissionId:
          type: string
          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
        patientControlNumber:
          type: string
          description: CLM01.
        status:
          type: string
          enum:
            - accepted
            - rejected
            - forwarded
            - payer_accepted
            - payer_rejected
        attention:
          type:
            - object
            - "null"
          required:
            - reason
            - since
          properties:
            reason:
              type: string
              enum:
                - rejected
                - payer_rejected
                - not_sent
                - no_verdict
                - denied
            since:
              type: string
              format: date-time
          description: Why somebody has to act on it. Null while it is moving, and once it is finished.
        supersededBy:
          type:
            - string
            - "null"
          description: The claim that was sent in its place, and took over its attention.
        statuses:
          type: array
          items:
            $ref: "#/components/schemas/ClaimStatus"
          description: The payer's once it has judged the claim, and ours until then.
        payerClaimControlNumber:
          type:
            - string
            - "null"
          description: The payer's number for it, from REF*1K.
        charge:
          type:
            - string
            - "null"
          description: A decimal string, in dollars.
        type:
          type:
            - string
            - "null"
          enum:
            - professional
            - institutional
            - dental
            - null
        test:
          type: boolean
        billingNpi:
          type:
            - string
            - "null"
        payerId:
          type:
            - string
            - "null"
        patientLastName:
          type:
            - string
            - "null"
        patientFirstName:
          type:
            - string
            - "null"
        memberId:
          type:
            - string
            - "null"
        serviceFrom:
          type:
            - string
            - "null"
          format: date
        serviceTo:
          type:
            - string
            - "null"
          format: date
        isa13:
          type:
            - string
            - "null"
        gs06:
          type:
            - string
            - "null"
        st02:
          type:
            - string
            - "null"
        bht03:
          type:
            - string
            - "null"
        receivedAt:
          type: string
          format: date-time
      description: One claim. A value that was absent or unreadable is null.
    ClaimStatus:
      type: object
      required:
        - code
        - meaning
        - category
        - status
      properties:
        code:
          type: string
          description: Such as `A7:562:85`.
        meaning:
          type: string
        category:
          type: object
          required:
            - code
            - meaning
          properties:
            code:
              type: string
            meaning:
              type: string
        status:
          type: object
          required:
            - code
            - meaning
          properties:
            code:
              type: string
            meaning:
              type: string
        entity:
          type: object
          required:
            - code
            - meaning
          properties:
            code:
              type: string
            meaning:
              type: string
        scenario:
          type: object
          required:
            - number
            - name
          properties:
            number:
              type: integer
            name:
              type: string
          description: The CAQH CORE business scenario.
        line:
          type: string
          description: "For a fault of one line: its control number, or else its LX01."
        message:
          type: string
          description: The payer's or the operator's own words.
      description: A 277CA status, spelled out.
    Partner:
      type: object
      required:
        - id
        - name
        - senderIds
        - mode
        - claimTypes
        - billingNpis
        - gateway
        - suspended
        - sandbox
        - createdAt
      properties:
        id:
          type: string
          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
        name:
          type: string
        senderIds:
          type: array
          items:
            type: string
        mode:
          type: string
          enum:
            - test
            - production
          description: In `test` mode, an interchange whose ISA15 is `P` gets TA105 `020`.
        claimTypes:
          type:
            - array
            - "null"
          items:
            type: string
            enum:
              - professional
              - institutional
              - dental
          description: The claims that it may send. Null allows all.
        billingNpis:
          type:
            - array
            - "null"
          items:
            type: string
          description: The billing providers that it is enrolled for. Null allows any.
        gateway:
          type:
            - string
            - "null"
          description: The profile whose gateway applies to all that it sends.
        suspended:
          type: boolean
          description: Its new files are refused. It can still read its answers.
        sandbox:
          type: boolean
          description: The sandbox may use any sender and receiver id.
        createdAt:
          type: string
          format: date-time
      description: "A trading partner: someone who sends us claim files."
    Problem:
      type: object
      required:
        - type
        - title
        - status
        - detail
      properties:
        type:
          type: string
          description: "Always `about:blank`: the status says what kind of problem it is."
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
          description: What went wrong, and what to do.
      description: An RFC 9457 problem document.
paths:
  /metrics:
    get:
      operationId: getMetrics
      summary: Metrics for Prometheus
      tags:
        - Health
      security: []
      responses:
        "200":
          description: The metrics.
          content:
            text/plain:
              schema:
                type: string
  /healthz:
    get:
      operationId: getLiveness
      summary: Is the process alive?
      tags:
        - Health
      security: []
      responses:
        "200":
          description: It is.
          content:
            application/json:
              schema:
                type: object
                required:
                  - status
                properties:
                  status:
                    type: string
                    enum:
                      - ok
                description: It is.
  /readyz:
    get:
      operationId: getReadiness
      summary: Can it take uploads?
      tags:
        - Health
      security: []
      responses:
        "200":
          description: It can.
          content:
            application/json:
              schema:
                type: object
                required:
                  - status
                properties:
                  status:
                    type: string
                    enum:
                      - ok
                      - degraded
                    description: "`degraded`: Redis is down, so uploads are stored now and checked later."
                description: It can.
        "503":
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions:
    post:
      operationId: createSubmission
      summary: Upload a claim file, or a zip of them
      tags:
        - Submissions
      description: "Send the file as the multipart field `file`, or as the raw body under any content type. It is stored
        before the reply. A bad claim file is not an HTTP error: it becomes a completed submission with findings. Each
        member of a zip becomes a submission, all or none, and the reply lists them."
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      parameters:
        - schema:
            type: number
            minimum: 0
          in: query
          name: wait
          required: false
          description: Seconds to wait for the result. More than 300 counts as that.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: fileName
          required: false
          description: A name for the file.
        - schema:
            type: string
            minLength: 1
            maxLength: 255
          in: header
          name: idempotency-key
          required: false
          description: The same key and bytes return the first submission.
      responses:
        "200":
          description: It finished within `wait`; for a zip, every member did.
          content:
            application/json:
              schema:
                description: It finished within `wait`; for a zip, every member did.
                anyOf:
                  - $ref: "#/components/schemas/Submission"
                  - type: object
                    required:
                      - items
                      - nextCursor
                    properties:
                      items:
                        type: array
                        items:
                          $ref: "#/components/schemas/Submission"
                      nextCursor:
                        type:
                          - string
                          - "null"
                        description: Null on the last page.
                    description: "For a zip: all its submissions, in its order."
        "202":
          description: It is stored. For a plain file, `Location` says where to follow it.
          content:
            application/json:
              schema:
                description: It is stored. For a plain file, `Location` says where to follow it.
                anyOf:
                  - $ref: "#/components/schemas/Submission"
                  - type: object
                    required:
                      - items
                      - nextCursor
                    properties:
                      items:
                        type: array
                        items:
                          $ref: "#/components/schemas/Submission"
                      nextCursor:
                        type:
                          - string
                          - "null"
                        description: Null on the last page.
                    description: "For a zip: all its submissions, in its order."
        "400":
          description: The file is empty, or the request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The partner is suspended, or the key is the operator's.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The file is too large, also once unzipped, or a zip holds too many files.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The `Idempotency-Key` was used for other bytes, or a zip is encrypted, nested, empty or damaged.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listSubmissions
      summary: Search submissions
      tags:
        - Submissions
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: isa13
          required: false
          description: Interchange control number, as sent, with its leading zeros.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: gs06
          required: false
          description: Group control number, as sent.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: st02
          required: false
          description: Transaction set control number, as sent.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: bht03
          required: false
          description: The submitter's own number for the transaction set.
        - schema:
            type: string
            enum:
              - queued
              - processing
              - completed
              - failed
          in: query
          name: status
          required: false
          description: "`failed` is our fault, never the file's: the file is kept, and the operator can retry it."
        - schema:
            type: string
            enum:
              - accepted
              - partially_accepted
              - rejected
              - unreadable
          in: query
          name: outcome
          required: false
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: Received at or after this ISO 8601 time, or on or after this day.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: Received at or before this ISO 8601 time, or on or before this day.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Submission"
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Newest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions/{id}:
    get:
      operationId: getSubmission
      summary: Get a submission
      tags:
        - Submissions
      parameters:
        - schema:
            type: number
            minimum: 0
          in: query
          name: wait
          required: false
          description: Seconds to wait for the result. More than 300 counts as that.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The submission.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Submission"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such submission.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions/{id}/retry:
    post:
      operationId: retrySubmission
      summary: Queue a failed submission again (operator)
      tags:
        - Submissions
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "202":
          description: It is queued.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Submission"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such submission.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: It has not failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions/{id}/file:
    get:
      operationId: getSubmissionFile
      summary: Download the upload, byte for byte
      tags:
        - Submissions
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The file.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such submission.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions/{id}/acknowledgments/{type}:
    get:
      operationId: getAcknowledgment
      summary: Download the TA1, 999 or 277CA
      tags:
        - Submissions
      description: "X12 by default; JSON with the codes spelled out under `Accept: application/json`."
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
        - schema:
            type: string
            enum:
              - ta1
              - "999"
              - 277ca
          in: path
          name: type
          required: true
      responses:
        "200":
          description: The acknowledgment.
          content:
            application/edi-x12:
              schema:
                type: string
            application/json:
              schema:
                type: object
                required:
                  - type
                  - interchanges
                properties:
                  type:
                    type: string
                    enum:
                      - ta1
                      - "999"
                      - 277ca
                  interchanges:
                    type: array
                    items:
                      type: object
                      required:
                        - senderId
                        - receiverId
                        - controlNumber
                        - test
                      properties:
                        senderId:
                          type: string
                        receiverId:
                          type: string
                        controlNumber:
                          type: string
                        test:
                          type: boolean
                      additionalProperties: true
                    description: Each holds `answers` (TA1), `groups` (999) or `sets` (277CA), nested as in the X12.
                description: The acknowledgment with every code spelled out. See docs/integrators/acknowledgments.md.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such submission, or no acknowledgment of this type is due.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The submission is not completed. `Retry-After` is set unless it failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/acknowledgments:
    get:
      operationId: listAcknowledgments
      summary: Poll the mailbox
      tags:
        - Mailbox
      description: Each acknowledgment comes once, oldest first. Keep `nextCursor` for the next poll with the same filters.
      parameters:
        - schema:
            type: string
            enum:
              - ta1
              - "999"
              - 277ca
          in: query
          name: type
          required: false
        - schema:
            type: boolean
          in: query
          name: collected
          required: false
          description: False gives those not yet downloaded.
        - schema:
            type: number
            minimum: 0
          in: query
          name: wait
          required: false
          description: Seconds to wait while there is nothing new. More than 300 counts as that.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: Whose mailbox. The operator must give it.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Fewer items than `limit` means that there are no more for now.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - submissionId
                        - type
                        - fileName
                        - url
                        - bytes
                        - createdAt
                        - collectedAt
                        - receiptStatus
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        submissionId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        type:
                          type: string
                          enum:
                            - ta1
                            - "999"
                            - 277ca
                        fileName:
                          type: string
                        url:
                          type: string
                        bytes:
                          type: integer
                        createdAt:
                          type: string
                          format: date-time
                        collectedAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                          description: When the partner first downloaded it.
                        receiptStatus:
                          type:
                            - string
                            - "null"
                          enum:
                            - accepted
                            - rejected
                            - null
                          description: What the partner's own 999 or TA1 says of it. Rejected when any part is.
                  nextCursor:
                    type: string
                    description: Always set.
                description: Fewer items than `limit` means that there are no more for now.
        "400":
          description: A cursor that is not this mailbox's, or no `partnerId`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/acknowledgments/{id}:
    get:
      operationId: collectAcknowledgment
      summary: Download one acknowledgment
      tags:
        - Mailbox
      description: "X12 by default; JSON under `Accept: application/json`. A partner's download marks it collected once the
        last byte is sent. The operator's does not."
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The acknowledgment.
          content:
            application/edi-x12:
              schema:
                type: string
            application/json:
              schema:
                type: object
                required:
                  - id
                  - submissionId
                  - type
                  - fileName
                  - url
                  - bytes
                  - createdAt
                  - collectedAt
                  - receiptStatus
                  - receipts
                  - interchanges
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  submissionId:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  type:
                    type: string
                    enum:
                      - ta1
                      - "999"
                      - 277ca
                  fileName:
                    type: string
                  url:
                    type: string
                  bytes:
                    type: integer
                  createdAt:
                    type: string
                    format: date-time
                  collectedAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: When the partner first downloaded it.
                  receiptStatus:
                    type:
                      - string
                      - "null"
                    enum:
                      - accepted
                      - rejected
                      - null
                    description: What the partner's own 999 or TA1 says of it. Rejected when any part is.
                  receipts:
                    type: array
                    items:
                      type: object
                      required:
                        - type
                        - controlNumber
                        - submissionId
                        - receivedAt
                        - result
                        - reasons
                        - sets
                      properties:
                        type:
                          type: string
                          enum:
                            - ta1
                            - "999"
                        controlNumber:
                          type: string
                          description: The ISA13 or GS06 of ours that it answers.
                        submissionId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                          description: The submission that brought it.
                        receivedAt:
                          type: string
                          format: date-time
                        result:
                          type: object
                          required:
                            - code
                            - meaning
                          properties:
                            code:
                              type: string
                            meaning:
                              type: string
                        reasons:
                          type: array
                          items:
                            type: object
                            required:
                              - code
                              - meaning
                            properties:
                              code:
                                type: string
                              meaning:
                                type: string
                        sets:
                          type: array
                          items:
                            type: object
                            required:
                              - st02
                              - result
                              - reasons
                            properties:
                              st02:
                                type: string
                              result:
                                type: object
                                required:
                                  - code
                                  - meaning
                                properties:
                                  code:
                                    type: string
                                  meaning:
                                    type: string
                              reasons:
                                type: array
                                items:
                                  type: object
                                  required:
                                    - code
                                    - meaning
                                  properties:
                                    code:
                                      type: string
                                    meaning:
                                      type: string
                    description: The partner's latest answer to each interchange and group.
                  interchanges:
                    type: array
                    items:
                      type: object
                      required:
                        - senderId
                        - receiverId
                        - controlNumber
                        - test
                      properties:
                        senderId:
                          type: string
                        receiverId:
                          type: string
                        controlNumber:
                          type: string
                        test:
                          type: boolean
                      additionalProperties: true
                    description: Each holds `answers` (TA1), `groups` (999) or `sets` (277CA), nested as in the X12.
                description: The mailbox entry, and the acknowledgment with every code spelled out.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such acknowledgment.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions/{id}/report:
    get:
      operationId: getReport
      summary: Get the readable report
      tags:
        - Submissions
      description: "HTML by default, in pages. CSV, with everything, under `Accept: text/csv`."
      parameters:
        - schema:
            type: string
            enum:
              - html
              - csv
          in: query
          name: format
          required: false
          description: Takes the place of `Accept`.
        - schema:
            type: integer
            minimum: 1
          in: query
          name: page
          required: false
          description: Of the HTML. The `Link` header names the next.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The report.
          content:
            text/html:
              schema:
                type: string
            text/csv:
              schema:
                type: string
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such submission, or no such page.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The submission is not completed. `Retry-After` is set unless it failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions/{id}/findings:
    get:
      operationId: listFindings
      summary: List a submission's findings
      tags:
        - Submissions
      parameters:
        - schema:
            type: string
            enum:
              - envelope
              - syntax
              - business
          in: query
          name: stage
          required: false
        - schema:
            type: string
            enum:
              - error
              - warning
          in: query
          name: severity
          required: false
          description: A warning rejects nothing.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: patientControlNumber
          required: false
          description: CLM01.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: isa13
          required: false
          description: Interchange control number, as sent, with its leading zeros.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: gs06
          required: false
          description: Group control number, as sent.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: st02
          required: false
          description: Transaction set control number, as sent.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: bht03
          required: false
          description: The submitter's own number for the transaction set.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: In the order found.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Finding"
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: In the order found.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such submission.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The submission is not completed. `Retry-After` is set unless it failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions/{id}/segments:
    get:
      operationId: getSegments
      summary: Read the segments around one place in the file
      tags:
        - Submissions
      parameters:
        - schema:
            type: integer
            minimum: 1
            default: 1
          in: query
          name: index
          required: false
          description: A finding's `location.index`.
        - schema:
            type: integer
            minimum: 0
            maximum: 100
            default: 10
          in: query
          name: context
          required: false
          description: Segments on each side.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The segments.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - more
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - index
                        - elements
                        - delimiters
                      properties:
                        index:
                          type: integer
                          description: Its place in the file, from 1.
                        elements:
                          type: array
                          items:
                            type: string
                          description: The id, then element 1 and so on. ISA02 and ISA04 are masked with `#`.
                        delimiters:
                          type: object
                          required:
                            - element
                            - component
                            - segment
                          properties:
                            element:
                              type: string
                            component:
                              type: string
                            segment:
                              type: string
                    description: In the file's order. Text that is no segment is left out.
                  more:
                    type: boolean
                    description: Whether the file goes on after them.
                description: The segments.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such submission.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/claims/{id}/resolve:
    post:
      operationId: resolveClaim
      summary: Take a claim off the list of those that need attention
      tags:
        - Claims
      description: A claim that needs none stays as it is. One that never reached its payer stays on the operator's list.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                note:
                  type: string
                  pattern: ^[^\u0000]*$
                  maxLength: 500
                  description: For the claim's timeline.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[A-Z0-9]{1,20}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The claim.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Claim"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such claim.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/submissions/{id}/claims:
    get:
      operationId: listSubmissionClaims
      summary: List a submission's claims
      tags:
        - Submissions
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: patientControlNumber
          required: false
          description: CLM01.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: billingNpi
          required: false
          description: The billing provider's NPI.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: The payer's id in loop 2010BB.
        - schema:
            anyOf:
              - type: string
                enum:
                  - accepted
                  - rejected
                  - forwarded
                  - payer_accepted
                  - payer_rejected
              - type: string
                pattern: ^(accepted|rejected|forwarded|payer_accepted|payer_rejected)(,(accepted|rejected|forwarded|payer_accepted|payer_rejected))+$
          in: query
          name: status
          required: false
          description: One, or several with commas between.
        - schema:
            type: boolean
          in: query
          name: attention
          required: false
          description: Whether it needs attention.
        - schema:
            type: boolean
          in: query
          name: test
          required: false
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: isa13
          required: false
          description: Interchange control number, as sent, with its leading zeros.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: gs06
          required: false
          description: Group control number, as sent.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: st02
          required: false
          description: Transaction set control number, as sent.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: bht03
          required: false
          description: The submitter's own number for the transaction set.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: In the file's order.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Claim"
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: In the file's order.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such submission.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The submission is not completed. `Retry-After` is set unless it failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/claims:
    get:
      operationId: listClaims
      summary: Search claims
      tags:
        - Claims
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: patientControlNumber
          required: false
          description: CLM01.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: billingNpi
          required: false
          description: The billing provider's NPI.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: The payer's id in loop 2010BB.
        - schema:
            anyOf:
              - type: string
                enum:
                  - accepted
                  - rejected
                  - forwarded
                  - payer_accepted
                  - payer_rejected
              - type: string
                pattern: ^(accepted|rejected|forwarded|payer_accepted|payer_rejected)(,(accepted|rejected|forwarded|payer_accepted|payer_rejected))+$
          in: query
          name: status
          required: false
          description: One, or several with commas between.
        - schema:
            type: boolean
          in: query
          name: attention
          required: false
          description: Whether it needs attention.
        - schema:
            type: boolean
          in: query
          name: test
          required: false
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: isa13
          required: false
          description: Interchange control number, as sent, with its leading zeros.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: gs06
          required: false
          description: Group control number, as sent.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: st02
          required: false
          description: Transaction set control number, as sent.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: bht03
          required: false
          description: The submitter's own number for the transaction set.
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: Received at or after this ISO 8601 time, or on or after this day.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: Received at or before this ISO 8601 time, or on or before this day.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Claim"
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Newest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/claims/{id}:
    get:
      operationId: getClaim
      summary: Get a claim, with its findings and events
      tags:
        - Claims
      parameters:
        - schema:
            type: string
            pattern: ^[A-Z0-9]{1,20}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The claim.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - submissionId
                  - patientControlNumber
                  - status
                  - attention
                  - supersededBy
                  - statuses
                  - payerClaimControlNumber
                  - charge
                  - type
                  - test
                  - billingNpi
                  - payerId
                  - patientLastName
                  - patientFirstName
                  - memberId
                  - serviceFrom
                  - serviceTo
                  - isa13
                  - gs06
                  - st02
                  - bht03
                  - receivedAt
                  - findings
                  - events
                properties:
                  id:
                    type: string
                    description: Our id, which the 277CA returns in REF*D9 when the claim brought none.
                  submissionId:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  patientControlNumber:
                    type: string
                    description: CLM01.
                  status:
                    type: string
                    enum:
                      - accepted
                      - rejected
                      - forwarded
                      - payer_accepted
                      - payer_rejected
                  attention:
                    type:
                      - object
                      - "null"
                    required:
                      - reason
                      - since
                    properties:
                      reason:
                        type: string
                        enum:
                          - rejected
                          - payer_rejected
                          - not_sent
                          - no_verdict
                          - denied
                      since:
                        type: string
                        format: date-time
                    description: Why somebody has to act on it. Null while it is moving, and once it is finished.
                  supersededBy:
                    type:
                      - string
                      - "null"
                    description: The claim that was sent in its place, and took over its attention.
                  statuses:
                    type: array
                    items:
                      $ref: "#/components/schemas/ClaimStatus"
                    description: The payer's once it has judged the claim, and ours until then.
                  payerClaimControlNumber:
                    type:
                      - string
                      - "null"
                    description: The payer's number for it, from REF*1K.
                  charge:
                    type:
                      - string
                      - "null"
                    description: A decimal string, in dollars.
                  type:
                    type:
                      - string
                      - "null"
                    enum:
                      - professional
                      - institutional
                      - dental
                      - null
                  test:
                    type: boolean
                  billingNpi:
                    type:
                      - string
                      - "null"
                  payerId:
                    type:
                      - string
                      - "null"
                  patientLastName:
                    type:
                      - string
                      - "null"
                  patientFirstName:
                    type:
                      - string
                      - "null"
                  memberId:
                    type:
                      - string
                      - "null"
                  serviceFrom:
                    type:
                      - string
                      - "null"
                    format: date
                  serviceTo:
                    type:
                      - string
                      - "null"
                    format: date
                  isa13:
                    type:
                      - string
                      - "null"
                  gs06:
                    type:
                      - string
                      - "null"
                  st02:
                    type:
                      - string
                      - "null"
                  bht03:
                    type:
                      - string
                      - "null"
                  receivedAt:
                    type: string
                    format: date-time
                  findings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Finding"
                    description: Also those of its patient, provider or envelope that bear on it.
                  events:
                    type: array
                    items:
                      type: object
                      required:
                        - type
                        - at
                      properties:
                        type:
                          type: string
                          enum:
                            - received
                            - accepted
                            - rejected
                            - held
                            - requeued
                            - forwarded
                            - delivered
                            - marked_sent
                            - payer_received
                            - payer_refused
                            - payer_accepted
                            - payer_rejected
                            - rejected_back
                            - resolved
                            - superseded
                          description: Control numbers after `accepted` are those of our batch.
                        at:
                          type: string
                          format: date-time
                        payerId:
                          type: string
                        batchId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        responseId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                          description: The payer's file that brought the news.
                        isa13:
                          type:
                            - string
                            - "null"
                        gs06:
                          type:
                            - string
                            - "null"
                        st02:
                          type:
                            - string
                            - "null"
                        bht03:
                          type:
                            - string
                            - "null"
                        statuses:
                          type: array
                          items:
                            $ref: "#/components/schemas/ClaimStatus"
                        payerClaimControlNumber:
                          type: string
                        acknowledgment:
                          type: string
                          enum:
                            - ta1
                            - "999"
                        result:
                          type: string
                          description: TA104, IK501 or AK901.
                        reasons:
                          type: array
                          items:
                            type: object
                            required:
                              - code
                              - meaning
                            properties:
                              code:
                                type: string
                              meaning:
                                type: string
                          description: Those of the TA1 or 999.
                        message:
                          type: string
                          description: Why it is held, or the note of who resolved it.
                        named:
                          type: boolean
                          description: The 999 puts an error in this very claim.
                        assigned:
                          type: boolean
                          description: The operator chose the claim that this answer is for.
                        supersededBy:
                          type: string
                    description: Oldest first.
                description: The claim.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such claim.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/search:
    post:
      operationId: search
      summary: Search by a control number that must stay out of URLs
      tags:
        - Claims
      description: Browsers and proxies record URLs, and a patient control number is patient data.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - field
                - value
              properties:
                field:
                  type: string
                  enum:
                    - patientControlNumber
                    - isa13
                    - gs06
                    - st02
                    - bht03
                value:
                  type: string
                  pattern: ^[^\u0000]*$
                  maxLength: 500
                  description: It must match exactly.
                cursor:
                  type: string
                  description: The `nextCursor` of the previous page.
                limit:
                  type: integer
                  minimum: 1
                  maximum: 1000
                  default: 100
              additionalProperties: false
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                description: Newest first.
                anyOf:
                  - type: object
                    required:
                      - items
                      - nextCursor
                    properties:
                      items:
                        type: array
                        items:
                          $ref: "#/components/schemas/Claim"
                      nextCursor:
                        type:
                          - string
                          - "null"
                        description: Null on the last page.
                    description: For `patientControlNumber`.
                  - type: object
                    required:
                      - items
                      - nextCursor
                    properties:
                      items:
                        type: array
                        items:
                          $ref: "#/components/schemas/Submission"
                      nextCursor:
                        type:
                          - string
                          - "null"
                        description: Null on the last page.
                    description: For the other fields.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/stats/volume:
    get:
      operationId: getVolume
      summary: Files, claims, dollars and acceptance rate over time
      tags:
        - Figures
      parameters:
        - schema:
            type: string
            enum:
              - hour
              - day
          in: query
          name: interval
          required: false
          description: In UTC. By default `day`.
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: A received date or time, widened to whole hours. By default 30 days up to `to`.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: A received date or time, included. By default today.
        - schema:
            type: string
            enum:
              - test
              - production
          in: query
          name: mode
          required: false
          description: By default both.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: One payer's claims only.
      responses:
        "200":
          description: The volume.
          content:
            application/json:
              schema:
                type: object
                required:
                  - from
                  - to
                  - totals
                  - items
                properties:
                  from:
                    type: string
                    format: date-time
                    description: The start of the hours that were counted.
                  to:
                    type: string
                    format: date-time
                    description: Their last millisecond.
                  totals:
                    type: object
                    required:
                      - submissions
                      - counts
                      - charges
                      - acceptedPercent
                    properties:
                      submissions:
                        type: integer
                        description: Completed files. For a payer, those that hold a claim for it.
                      counts:
                        type: object
                        required:
                          - claims
                          - accepted
                          - rejected
                        properties:
                          claims:
                            type: integer
                          accepted:
                            type: integer
                          rejected:
                            type: integer
                      charges:
                        type: object
                        required:
                          - accepted
                          - rejected
                        properties:
                          accepted:
                            type: string
                            description: A decimal string, in dollars.
                          rejected:
                            type: string
                            description: A decimal string, in dollars.
                      acceptedPercent:
                        type:
                          - number
                          - "null"
                        description: Of claims, rounded down to a tenth. Null with no claims.
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - start
                        - submissions
                        - counts
                        - charges
                        - acceptedPercent
                      properties:
                        start:
                          type: string
                          format: date-time
                        submissions:
                          type: integer
                          description: Completed files. For a payer, those that hold a claim for it.
                        counts:
                          type: object
                          required:
                            - claims
                            - accepted
                            - rejected
                          properties:
                            claims:
                              type: integer
                            accepted:
                              type: integer
                            rejected:
                              type: integer
                        charges:
                          type: object
                          required:
                            - accepted
                            - rejected
                          properties:
                            accepted:
                              type: string
                              description: A decimal string, in dollars.
                            rejected:
                              type: string
                              description: A decimal string, in dollars.
                        acceptedPercent:
                          type:
                            - number
                            - "null"
                          description: Of claims, rounded down to a tenth. Null with no claims.
                    description: Every hour or day, oldest first; 1,000 at most.
                description: The volume.
        "400":
          description: A bad parameter, or a period that is backwards or too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/stats/partners:
    get:
      operationId: getVolumeByPartner
      summary: Files, claims, dollars and acceptance rate by partner
      tags:
        - Figures
      parameters:
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: A received date or time, widened to whole hours. By default 30 days up to `to`.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: A received date or time, included. By default today.
        - schema:
            type: string
            enum:
              - test
              - production
          in: query
          name: mode
          required: false
          description: By default both.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: One payer's claims only.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 20
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Most claims first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - from
                  - to
                  - items
                properties:
                  from:
                    type: string
                    format: date-time
                    description: The start of the hours that were counted.
                  to:
                    type: string
                    format: date-time
                    description: Their last millisecond.
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - partnerId
                        - name
                        - submissions
                        - counts
                        - charges
                        - acceptedPercent
                      properties:
                        partnerId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        name:
                          type: string
                        submissions:
                          type: integer
                          description: Completed files. For a payer, those that hold a claim for it.
                        counts:
                          type: object
                          required:
                            - claims
                            - accepted
                            - rejected
                          properties:
                            claims:
                              type: integer
                            accepted:
                              type: integer
                            rejected:
                              type: integer
                        charges:
                          type: object
                          required:
                            - accepted
                            - rejected
                          properties:
                            accepted:
                              type: string
                              description: A decimal string, in dollars.
                            rejected:
                              type: string
                              description: A decimal string, in dollars.
                        acceptedPercent:
                          type:
                            - number
                            - "null"
                          description: Of claims, rounded down to a tenth. Null with no claims.
                description: Most claims first.
        "400":
          description: A bad parameter, or a period that is backwards or too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/stats/payers:
    get:
      operationId: getVolumeByPayer
      summary: Files, claims, dollars and acceptance rate by payer
      tags:
        - Figures
      parameters:
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: A received date or time, widened to whole hours. By default 30 days up to `to`.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: A received date or time, included. By default today.
        - schema:
            type: string
            enum:
              - test
              - production
          in: query
          name: mode
          required: false
          description: By default both.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 20
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Most claims first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - from
                  - to
                  - items
                properties:
                  from:
                    type: string
                    format: date-time
                    description: The start of the hours that were counted.
                  to:
                    type: string
                    format: date-time
                    description: Their last millisecond.
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - payerId
                        - submissions
                        - counts
                        - charges
                        - acceptedPercent
                      properties:
                        payerId:
                          type:
                            - string
                            - "null"
                          description: Null for claims whose payer could not be read.
                        submissions:
                          type: integer
                          description: Completed files. For a payer, those that hold a claim for it.
                        counts:
                          type: object
                          required:
                            - claims
                            - accepted
                            - rejected
                          properties:
                            claims:
                              type: integer
                            accepted:
                              type: integer
                            rejected:
                              type: integer
                        charges:
                          type: object
                          required:
                            - accepted
                            - rejected
                          properties:
                            accepted:
                              type: string
                              description: A decimal string, in dollars.
                            rejected:
                              type: string
                              description: A decimal string, in dollars.
                        acceptedPercent:
                          type:
                            - number
                            - "null"
                          description: Of claims, rounded down to a tenth. Null with no claims.
                description: Most claims first.
        "400":
          description: A bad parameter, or a period that is backwards or too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/stats/rejections:
    get:
      operationId: getRejectionReasons
      summary: The reasons that reject the most claims
      tags:
        - Figures
      parameters:
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: A received date or time, widened to whole hours. By default 30 days up to `to`.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: A received date or time, included. By default today.
        - schema:
            type: string
            enum:
              - test
              - production
          in: query
          name: mode
          required: false
          description: By default both.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: One payer's claims only.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 20
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Most claims first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - from
                  - to
                  - items
                properties:
                  from:
                    type: string
                    format: date-time
                    description: The start of the hours that were counted.
                  to:
                    type: string
                    format: date-time
                    description: Their last millisecond.
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - edit
                        - summary
                        - statuses
                        - claims
                        - charges
                      properties:
                        edit:
                          type: string
                        summary:
                          type:
                            - string
                            - "null"
                          description: The rule. Null for an edit that is no longer loaded.
                        statuses:
                          type: array
                          items:
                            type: object
                            required:
                              - code
                              - meaning
                            properties:
                              code:
                                type: string
                              meaning:
                                type: string
                          description: Its 277CA statuses, or else its TA1 or 999 code, in words.
                        claims:
                          type: integer
                          description: A claim with several faults counts under each.
                        charges:
                          type: string
                          description: A decimal string, in dollars.
                description: Most claims first.
        "400":
          description: A bad parameter, or a period that is backwards or too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/stats/latency:
    get:
      operationId: getTimeToAcknowledgment
      summary: Time from the arrival of a file to its acknowledgments
      tags:
        - Figures
      parameters:
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: A received date or time, widened to whole hours. By default 30 days up to `to`.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: A received date or time, included. By default today.
        - schema:
            type: string
            enum:
              - test
              - production
          in: query
          name: mode
          required: false
          description: By default both.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
      responses:
        "200":
          description: Percentiles.
          content:
            application/json:
              schema:
                type: object
                required:
                  - from
                  - to
                  - submissions
                  - p50
                  - p90
                  - p95
                  - p99
                  - max
                properties:
                  from:
                    type: string
                    format: date-time
                    description: The start of the hours that were counted.
                  to:
                    type: string
                    format: date-time
                    description: Their last millisecond.
                  submissions:
                    type: integer
                  p50:
                    type:
                      - number
                      - "null"
                    description: Seconds, at most 19% too high. Null with no files.
                  p90:
                    type:
                      - number
                      - "null"
                    description: Seconds, at most 19% too high. Null with no files.
                  p95:
                    type:
                      - number
                      - "null"
                    description: Seconds, at most 19% too high. Null with no files.
                  p99:
                    type:
                      - number
                      - "null"
                    description: Seconds, at most 19% too high. Null with no files.
                  max:
                    type:
                      - number
                      - "null"
                    description: Seconds, at most 19% too high. Null with no files.
                description: Percentiles.
        "400":
          description: A bad parameter, or a period that is backwards or too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/stats/queue:
    get:
      operationId: getQueue
      summary: Files that are not completed
      tags:
        - Figures
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
      responses:
        "200":
          description: The queue now.
          content:
            application/json:
              schema:
                type: object
                required:
                  - queued
                  - processing
                  - failed
                  - oldestWaiting
                properties:
                  queued:
                    type: integer
                  processing:
                    type: integer
                  failed:
                    type: integer
                  oldestWaiting:
                    type:
                      - object
                      - "null"
                    required:
                      - submissionId
                      - receivedAt
                      - seconds
                    properties:
                      submissionId:
                        type: string
                        pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                      receivedAt:
                        type: string
                        format: date-time
                      seconds:
                        type: number
                description: The queue now.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/stats/uncollected:
    get:
      operationId: getUncollected
      summary: Acknowledgments in the mailbox that nobody has collected
      tags:
        - Figures
      parameters:
        - schema:
            type: string
            enum:
              - ta1
              - "999"
              - 277ca
          in: query
          name: type
          required: false
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 20
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: The mailboxes now.
          content:
            application/json:
              schema:
                type: object
                required:
                  - count
                  - oldestAt
                  - items
                properties:
                  count:
                    type: integer
                  oldestAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - partnerId
                        - name
                        - count
                        - oldestAt
                      properties:
                        partnerId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        name:
                          type: string
                        count:
                          type: integer
                        oldestAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                    description: By partner, most first.
                description: The mailboxes now.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/validations:
    post:
      operationId: createValidation
      summary: Check a file without submitting it
      tags:
        - Validations
      description: Takes a file as `POST /v1/submissions` does, and judges it by the same rules and the same history. Nothing
        is stored or used up. A zip must hold exactly one file.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: What a submission of this file would get.
          content:
            application/json:
              schema:
                type: object
                required:
                  - outcome
                  - counts
                  - charges
                  - findingCounts
                  - findings
                  - acknowledgments
                properties:
                  outcome:
                    type: string
                    enum:
                      - accepted
                      - partially_accepted
                      - rejected
                      - unreadable
                  counts:
                    type: object
                    required:
                      - claims
                      - accepted
                      - rejected
                    properties:
                      claims:
                        type: integer
                      accepted:
                        type: integer
                      rejected:
                        type: integer
                    description: Claims in the file.
                  charges:
                    type: object
                    required:
                      - accepted
                      - rejected
                    properties:
                      accepted:
                        type: string
                        description: A decimal string, in dollars.
                      rejected:
                        type: string
                        description: A decimal string, in dollars.
                  findingCounts:
                    type: object
                    required:
                      - errors
                      - warnings
                      - omitted
                    properties:
                      errors:
                        type: integer
                      warnings:
                        type: integer
                      omitted:
                        type: integer
                        description: Findings not kept because a cap was reached. They count in the verdicts.
                  findings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Finding"
                  acknowledgments:
                    type: array
                    items:
                      type: object
                      required:
                        - type
                        - x12
                      properties:
                        type:
                          type: string
                          enum:
                            - ta1
                            - "999"
                            - 277ca
                        x12:
                          type: string
                    description: Those that would be due. Their control numbers and claim ids are samples.
        "400":
          description: The file is empty, or the request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The file is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: A zip holds several files, or is encrypted, nested, empty or damaged.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: Too many dry runs are waiting, or the partner is over a quota. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/webhooks:
    post:
      operationId: createWebhook
      summary: Add a webhook endpoint
      tags:
        - Webhooks
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - url
              properties:
                url:
                  type: string
                  maxLength: 2000
                  description: Where events are posted.
                events:
                  type:
                    - array
                    - "null"
                  items:
                    type: string
                    enum:
                      - submission.completed
                      - submission.failed
                      - acknowledgment.created
                      - claim.attention
                  description: The types to send. Null for all but `claim.attention`, later ones included.
                  minItems: 1
                  uniqueItems: true
                enabled:
                  type: boolean
                  description: While false, nothing is sent and no new events are kept for it.
              additionalProperties: false
      responses:
        "201":
          description: The endpoint and its signing secret, which is shown this once.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - partnerId
                  - url
                  - events
                  - enabled
                  - createdAt
                  - previousSecretUntil
                  - secret
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  partnerId:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  url:
                    type: string
                    maxLength: 2000
                    description: Where events are posted.
                  events:
                    type:
                      - array
                      - "null"
                    items:
                      type: string
                      enum:
                        - submission.completed
                        - submission.failed
                        - acknowledgment.created
                        - claim.attention
                    description: The types to send. Null for all but `claim.attention`, later ones included.
                    minItems: 1
                    uniqueItems: true
                  enabled:
                    type: boolean
                    description: While false, nothing is sent and no new events are kept for it.
                  createdAt:
                    type: string
                    format: date-time
                  previousSecretUntil:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: "During an overlap: when the old secret stops signing."
                  secret:
                    type: string
                description: The endpoint and its signing secret, which is shown this once.
        "400":
          description: The URL is malformed, or does not lead to a public address.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key is the operator's.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The partner has 10 already.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listWebhooks
      summary: List webhook endpoints
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: "For the operator: one partner's only."
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - partnerId
                        - url
                        - events
                        - enabled
                        - createdAt
                        - previousSecretUntil
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        partnerId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        url:
                          type: string
                          maxLength: 2000
                          description: Where events are posted.
                        events:
                          type:
                            - array
                            - "null"
                          items:
                            type: string
                            enum:
                              - submission.completed
                              - submission.failed
                              - acknowledgment.created
                              - claim.attention
                          description: The types to send. Null for all but `claim.attention`, later ones included.
                          minItems: 1
                          uniqueItems: true
                        enabled:
                          type: boolean
                          description: While false, nothing is sent and no new events are kept for it.
                        createdAt:
                          type: string
                          format: date-time
                        previousSecretUntil:
                          type:
                            - string
                            - "null"
                          format: date-time
                          description: "During an overlap: when the old secret stops signing."
                      description: The endpoint.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Oldest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/webhooks/{id}:
    get:
      operationId: getWebhook
      summary: Get a webhook endpoint
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The endpoint.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - partnerId
                  - url
                  - events
                  - enabled
                  - createdAt
                  - previousSecretUntil
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  partnerId:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  url:
                    type: string
                    maxLength: 2000
                    description: Where events are posted.
                  events:
                    type:
                      - array
                      - "null"
                    items:
                      type: string
                      enum:
                        - submission.completed
                        - submission.failed
                        - acknowledgment.created
                        - claim.attention
                    description: The types to send. Null for all but `claim.attention`, later ones included.
                    minItems: 1
                    uniqueItems: true
                  enabled:
                    type: boolean
                    description: While false, nothing is sent and no new events are kept for it.
                  createdAt:
                    type: string
                    format: date-time
                  previousSecretUntil:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: "During an overlap: when the old secret stops signing."
                description: The endpoint.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    patch:
      operationId: updateWebhook
      summary: Change, disable or enable a webhook endpoint
      tags:
        - Webhooks
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  type: string
                  maxLength: 2000
                  description: Where events are posted.
                events:
                  type:
                    - array
                    - "null"
                  items:
                    type: string
                    enum:
                      - submission.completed
                      - submission.failed
                      - acknowledgment.created
                      - claim.attention
                  description: The types to send. Null for all but `claim.attention`, later ones included.
                  minItems: 1
                  uniqueItems: true
                enabled:
                  type: boolean
                  description: While false, nothing is sent and no new events are kept for it.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The endpoint.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - partnerId
                  - url
                  - events
                  - enabled
                  - createdAt
                  - previousSecretUntil
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  partnerId:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  url:
                    type: string
                    maxLength: 2000
                    description: Where events are posted.
                  events:
                    type:
                      - array
                      - "null"
                    items:
                      type: string
                      enum:
                        - submission.completed
                        - submission.failed
                        - acknowledgment.created
                        - claim.attention
                    description: The types to send. Null for all but `claim.attention`, later ones included.
                    minItems: 1
                    uniqueItems: true
                  enabled:
                    type: boolean
                    description: While false, nothing is sent and no new events are kept for it.
                  createdAt:
                    type: string
                    format: date-time
                  previousSecretUntil:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: "During an overlap: when the old secret stops signing."
                description: The endpoint.
        "400":
          description: The URL is malformed, or does not lead to a public address.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: deleteWebhook
      summary: Remove a webhook endpoint and its log
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "204":
          description: It is removed.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/webhooks/{id}/rotate:
    post:
      operationId: rotateWebhookSecret
      summary: Replace an endpoint's signing secret
      tags:
        - Webhooks
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                overlapSeconds:
                  type: integer
                  minimum: 0
                  maximum: 7776000
                  description: How long events are signed with the old secret too. A day unless given.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The endpoint and its signing secret, which is shown this once.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - partnerId
                  - url
                  - events
                  - enabled
                  - createdAt
                  - previousSecretUntil
                  - secret
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  partnerId:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  url:
                    type: string
                    maxLength: 2000
                    description: Where events are posted.
                  events:
                    type:
                      - array
                      - "null"
                    items:
                      type: string
                      enum:
                        - submission.completed
                        - submission.failed
                        - acknowledgment.created
                        - claim.attention
                    description: The types to send. Null for all but `claim.attention`, later ones included.
                    minItems: 1
                    uniqueItems: true
                  enabled:
                    type: boolean
                    description: While false, nothing is sent and no new events are kept for it.
                  createdAt:
                    type: string
                    format: date-time
                  previousSecretUntil:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: "During an overlap: when the old secret stops signing."
                  secret:
                    type: string
                description: The endpoint and its signing secret, which is shown this once.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/webhooks/{id}/deliveries:
    get:
      operationId: listWebhookDeliveries
      summary: Read an endpoint's delivery log
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
            enum:
              - pending
              - delivered
              - failed
          in: query
          name: status
          required: false
          description: "`failed` once two days of retries are over."
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: Newest first, for 30 days.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - type
                        - timestamp
                        - data
                        - status
                        - nextAttemptAt
                        - attempts
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                          description: The event's id, sent as `webhook-id`.
                        type:
                          type: string
                          enum:
                            - submission.completed
                            - submission.failed
                            - acknowledgment.created
                            - claim.attention
                            - webhook.test
                        timestamp:
                          type: string
                          format: date-time
                        data:
                          type: object
                          additionalProperties: true
                        status:
                          type: string
                          enum:
                            - pending
                            - delivered
                            - failed
                          description: "`failed` once two days of retries are over."
                        nextAttemptAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                        attempts:
                          type: array
                          items:
                            type: object
                            required:
                              - at
                              - milliseconds
                              - responseStatus
                              - error
                            properties:
                              at:
                                type: string
                                format: date-time
                              milliseconds:
                                type: integer
                              responseStatus:
                                type:
                                  - integer
                                  - "null"
                              error:
                                type:
                                  - string
                                  - "null"
                          description: The latest 50, oldest first.
                      description: One event for one endpoint.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Newest first, for 30 days.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/webhooks/{id}/deliveries/{deliveryId}:
    get:
      operationId: getWebhookDelivery
      summary: Get a delivery
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: deliveryId
          required: true
      responses:
        "200":
          description: One event for one endpoint.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - type
                  - timestamp
                  - data
                  - status
                  - nextAttemptAt
                  - attempts
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                    description: The event's id, sent as `webhook-id`.
                  type:
                    type: string
                    enum:
                      - submission.completed
                      - submission.failed
                      - acknowledgment.created
                      - claim.attention
                      - webhook.test
                  timestamp:
                    type: string
                    format: date-time
                  data:
                    type: object
                    additionalProperties: true
                  status:
                    type: string
                    enum:
                      - pending
                      - delivered
                      - failed
                    description: "`failed` once two days of retries are over."
                  nextAttemptAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  attempts:
                    type: array
                    items:
                      type: object
                      required:
                        - at
                        - milliseconds
                        - responseStatus
                        - error
                      properties:
                        at:
                          type: string
                          format: date-time
                        milliseconds:
                          type: integer
                        responseStatus:
                          type:
                            - integer
                            - "null"
                        error:
                          type:
                            - string
                            - "null"
                    description: The latest 50, oldest first.
                description: One event for one endpoint.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook or delivery.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/webhooks/{id}/deliveries/{deliveryId}/replay:
    post:
      operationId: replayWebhookDelivery
      summary: Send an event again
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: deliveryId
          required: true
      responses:
        "202":
          description: One event for one endpoint.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - type
                  - timestamp
                  - data
                  - status
                  - nextAttemptAt
                  - attempts
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                    description: The event's id, sent as `webhook-id`.
                  type:
                    type: string
                    enum:
                      - submission.completed
                      - submission.failed
                      - acknowledgment.created
                      - claim.attention
                      - webhook.test
                  timestamp:
                    type: string
                    format: date-time
                  data:
                    type: object
                    additionalProperties: true
                  status:
                    type: string
                    enum:
                      - pending
                      - delivered
                      - failed
                    description: "`failed` once two days of retries are over."
                  nextAttemptAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  attempts:
                    type: array
                    items:
                      type: object
                      required:
                        - at
                        - milliseconds
                        - responseStatus
                        - error
                      properties:
                        at:
                          type: string
                          format: date-time
                        milliseconds:
                          type: integer
                        responseStatus:
                          type:
                            - integer
                            - "null"
                        error:
                          type:
                            - string
                            - "null"
                    description: The latest 50, oldest first.
                description: One event for one endpoint.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook or delivery.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The webhook is disabled.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/webhooks/{id}/replay:
    post:
      operationId: replayFailedWebhookDeliveries
      summary: Send every failed delivery again
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "202":
          description: They are queued.
          content:
            application/json:
              schema:
                type: object
                required:
                  - replayed
                properties:
                  replayed:
                    type: integer
                description: They are queued.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The webhook is disabled.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/webhooks/{id}/test:
    post:
      operationId: testWebhook
      summary: Send a test event
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "202":
          description: One event for one endpoint.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - type
                  - timestamp
                  - data
                  - status
                  - nextAttemptAt
                  - attempts
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                    description: The event's id, sent as `webhook-id`.
                  type:
                    type: string
                    enum:
                      - submission.completed
                      - submission.failed
                      - acknowledgment.created
                      - claim.attention
                      - webhook.test
                  timestamp:
                    type: string
                    format: date-time
                  data:
                    type: object
                    additionalProperties: true
                  status:
                    type: string
                    enum:
                      - pending
                      - delivered
                      - failed
                    description: "`failed` once two days of retries are over."
                  nextAttemptAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  attempts:
                    type: array
                    items:
                      type: object
                      required:
                        - at
                        - milliseconds
                        - responseStatus
                        - error
                      properties:
                        at:
                          type: string
                          format: date-time
                        milliseconds:
                          type: integer
                        responseStatus:
                          type:
                            - integer
                            - "null"
                        error:
                          type:
                            - string
                            - "null"
                    description: The latest 50, oldest first.
                description: One event for one endpoint.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such webhook.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The webhook is disabled.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/edits:
    get:
      operationId: listEdits
      summary: List the edits
      tags:
        - Rules
      description: In a status, `{entity}` stands for the party at fault and `{subject}` for the element at fault.
      parameters:
        - schema:
            type: string
            enum:
              - envelope
              - syntax
              - business
          in: query
          name: stage
          required: false
        - schema:
            type: string
          in: query
          name: profile
          required: false
          description: The national edits as this payer profile leaves them, and then its own rules.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 1000
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: In the order of the stages.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - stage
                        - snip
                        - severity
                        - claimTypes
                        - summary
                        - codes
                        - fix
                      properties:
                        id:
                          type: string
                          description: What a finding's `edit` names. It never changes.
                        stage:
                          type: string
                          enum:
                            - envelope
                            - syntax
                            - business
                        snip:
                          type: integer
                          description: The WEDI SNIP type.
                        severity:
                          type: string
                          enum:
                            - error
                            - warning
                          description: A warning rejects nothing.
                        claimTypes:
                          type: array
                          items:
                            type: string
                            enum:
                              - professional
                              - institutional
                              - dental
                        summary:
                          type: string
                          description: The rule.
                        codes:
                          type: object
                          properties:
                            ta105:
                              type: string
                            ak905:
                              type: string
                            ik502:
                              type: string
                            ik304:
                              type: string
                            ik403:
                              type: string
                            statuses:
                              type: array
                              items:
                                type: string
                              description: 277CA statuses, such as `A7:562:85`.
                          description: What it puts into the acknowledgments.
                        fix:
                          type: string
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: In the order of the stages.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such profile.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/profiles:
    get:
      operationId: listProfiles
      summary: List the payer profiles
      tags:
        - Rules
      parameters:
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: By name.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - name
                        - title
                        - extends
                        - payerIds
                        - claimTypes
                        - sources
                      properties:
                        name:
                          type: string
                        title:
                          type: string
                        extends:
                          type:
                            - string
                            - "null"
                        payerIds:
                          type: array
                          items:
                            type: string
                          description: Its claim rules apply to each claim with one of these in loop 2010BB.
                        claimTypes:
                          type: array
                          items:
                            type: string
                            enum:
                              - professional
                              - institutional
                              - dental
                        sources:
                          type: array
                          items:
                            type: string
                          description: The payer's guides.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: By name.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/profiles/{name}:
    get:
      operationId: getProfile
      summary: Get a payer profile
      tags:
        - Rules
      parameters:
        - schema:
            type: string
          in: path
          name: name
          required: true
      responses:
        "200":
          description: The profile, with all that it inherits.
          content:
            application/json:
              schema:
                type: object
                required:
                  - name
                  - title
                  - extends
                  - payerIds
                  - claimTypes
                  - sources
                  - notes
                  - rules
                  - gatewayRules
                  - gateway
                  - overrides
                  - covered
                  - omitted
                properties:
                  name:
                    type: string
                  title:
                    type: string
                  extends:
                    type:
                      - string
                      - "null"
                  payerIds:
                    type: array
                    items:
                      type: string
                    description: Its claim rules apply to each claim with one of these in loop 2010BB.
                  claimTypes:
                    type: array
                    items:
                      type: string
                      enum:
                        - professional
                        - institutional
                        - dental
                  sources:
                    type: array
                    items:
                      type: string
                    description: The payer's guides.
                  notes:
                    type: array
                    items:
                      type: string
                  rules:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - stage
                        - snip
                        - severity
                        - claimTypes
                        - summary
                        - codes
                        - fix
                        - source
                        - stated
                      properties:
                        id:
                          type: string
                          description: What a finding's `edit` names. It never changes.
                        stage:
                          type: string
                          enum:
                            - envelope
                            - syntax
                            - business
                        snip:
                          type: integer
                          description: The WEDI SNIP type.
                        severity:
                          type: string
                          enum:
                            - error
                            - warning
                          description: A warning rejects nothing.
                        claimTypes:
                          type: array
                          items:
                            type: string
                            enum:
                              - professional
                              - institutional
                              - dental
                        summary:
                          type: string
                          description: The rule.
                        codes:
                          type: object
                          properties:
                            ta105:
                              type: string
                            ak905:
                              type: string
                            ik502:
                              type: string
                            ik304:
                              type: string
                            ik403:
                              type: string
                            statuses:
                              type: array
                              items:
                                type: string
                              description: 277CA statuses, such as `A7:562:85`.
                          description: What it puts into the acknowledgments.
                        fix:
                          type: string
                        source:
                          type: string
                          description: The section of the payer's guide.
                        stated:
                          type: array
                          items:
                            type: string
                            enum:
                              - code
                              - level
                          description: Which of the two the payer's guide gives. The rest is our choice.
                        reason:
                          type: string
                          description: The payer's own reason code.
                        from:
                          type: string
                          description: The rule's first day.
                        until:
                          type: string
                          description: The rule's last day.
                        by:
                          type: string
                          enum:
                            - service
                            - receipt
                          description: The date that `from` and `until` go by.
                  gatewayRules:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - stage
                        - snip
                        - severity
                        - claimTypes
                        - summary
                        - codes
                        - fix
                        - source
                        - stated
                      properties:
                        id:
                          type: string
                          description: What a finding's `edit` names. It never changes.
                        stage:
                          type: string
                          enum:
                            - envelope
                            - syntax
                            - business
                        snip:
                          type: integer
                          description: The WEDI SNIP type.
                        severity:
                          type: string
                          enum:
                            - error
                            - warning
                          description: A warning rejects nothing.
                        claimTypes:
                          type: array
                          items:
                            type: string
                            enum:
                              - professional
                              - institutional
                              - dental
                        summary:
                          type: string
                          description: The rule.
                        codes:
                          type: object
                          properties:
                            ta105:
                              type: string
                            ak905:
                              type: string
                            ik502:
                              type: string
                            ik304:
                              type: string
                            ik403:
                              type: string
                            statuses:
                              type: array
                              items:
                                type: string
                              description: 277CA statuses, such as `A7:562:85`.
                          description: What it puts into the acknowledgments.
                        fix:
                          type: string
                        source:
                          type: string
                          description: The section of the payer's guide.
                        stated:
                          type: array
                          items:
                            type: string
                            enum:
                              - code
                              - level
                          description: Which of the two the payer's guide gives. The rest is our choice.
                        reason:
                          type: string
                          description: The payer's own reason code.
                        from:
                          type: string
                          description: The rule's first day.
                        until:
                          type: string
                          description: The rule's last day.
                        by:
                          type: string
                          enum:
                            - service
                            - receipt
                          description: The date that `from` and `until` go by.
                    description: Those that hold only at the payer's own front door.
                  gateway:
                    type: object
                    additionalProperties: true
                    description: The settings of that door, as in profiles/schema.json.
                  overrides:
                    type: array
                    items:
                      type: object
                      required:
                        - edit
                        - source
                        - conditional
                      properties:
                        edit:
                          type: string
                        source:
                          type: string
                          description: The section of the payer's guide.
                        severity:
                          type: string
                          enum:
                            - warning
                            - off
                        reason:
                          type: string
                          description: The payer's own reason code.
                        conditional:
                          type: boolean
                          description: It holds only for some claims.
                  covered:
                    type: array
                    items:
                      type: object
                      required:
                        - source
                        - rule
                        - edits
                      properties:
                        source:
                          type: string
                          description: The section of the payer's guide.
                        rule:
                          type: string
                        edits:
                          type: array
                          items:
                            type: string
                    description: The payer's rules that national edits enforce.
                  omitted:
                    type: array
                    items:
                      type: object
                      required:
                        - source
                        - rule
                        - reason
                      properties:
                        source:
                          type: string
                          description: The section of the payer's guide.
                        rule:
                          type: string
                        reason:
                          type: string
                    description: The payer's rules that are left out.
                description: The profile, with all that it inherits.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such profile.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/code-sets:
    get:
      operationId: listCodeSets
      summary: List code sets and their releases
      tags:
        - Code sets
      parameters:
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Every set, imported or not.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - set
                        - status
                        - releases
                      properties:
                        set:
                          type: string
                          enum:
                            - icd10cm
                            - icd10pcs
                            - hcpcs
                            - cpt
                            - cdt
                            - taxonomy
                            - revenue
                            - adjustment-reason
                            - claim-status
                        status:
                          type: string
                          enum:
                            - missing
                            - current
                            - out_of_date
                          description: "`missing` with no release, `current` if one covers today in UTC, else `out_of_date`."
                        releases:
                          type: array
                          items:
                            type: object
                            required:
                              - from
                              - to
                              - codeCount
                              - fileName
                              - importedAt
                            properties:
                              from:
                                type: string
                                format: date
                                description: The first date of service that it covers.
                              to:
                                type: string
                                format: date
                                description: The last date of service that it covers.
                              codeCount:
                                type: integer
                              fileName:
                                type: string
                              importedAt:
                                type: string
                                format: date-time
                          description: Earliest first. Where they overlap, the one that starts latest decides.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Every set, imported or not.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/rosters:
    get:
      operationId: listRosters
      summary: List rosters
      tags:
        - Rosters
      parameters:
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: By payer id.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - payerId
                        - kind
                        - rowCount
                        - fileName
                        - importedAt
                      properties:
                        payerId:
                          type: string
                          pattern: ^[!-~][ -~]{0,78}[!-~]$
                          description: As claims give it in loop 2010BB, in either case.
                        kind:
                          type: string
                          enum:
                            - providers
                            - members
                        rowCount:
                          type: integer
                        fileName:
                          type:
                            - string
                            - "null"
                        importedAt:
                          type: string
                          format: date-time
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: By payer id.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/rosters/{payerId}/{kind}:
    post:
      operationId: importRoster
      summary: Import a payer's providers or members
      tags:
        - Rosters
      description: Takes a CSV as the body, or as the multipart field `file`. It replaces the payer's roster of that kind.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      parameters:
        - schema:
            type: string
            pattern: ^[!-~][ -~]{0,78}[!-~]$
          in: path
          name: payerId
          required: true
          description: As claims give it in loop 2010BB, in either case.
        - schema:
            type: string
            enum:
              - providers
              - members
          in: path
          name: kind
          required: true
      responses:
        "200":
          description: The roster is in force.
          content:
            application/json:
              schema:
                type: object
                required:
                  - payerId
                  - kind
                  - rowCount
                  - fileName
                  - importedAt
                  - replacedRows
                  - skippedRows
                  - ignoredColumns
                properties:
                  payerId:
                    type: string
                    pattern: ^[!-~][ -~]{0,78}[!-~]$
                    description: As claims give it in loop 2010BB, in either case.
                  kind:
                    type: string
                    enum:
                      - providers
                      - members
                  rowCount:
                    type: integer
                  fileName:
                    type:
                      - string
                      - "null"
                  importedAt:
                    type: string
                    format: date-time
                  replacedRows:
                    type: integer
                    description: The rows of the roster that it replaces, or 0.
                  skippedRows:
                    type: integer
                    description: Rows of providers with a tax id and no NPI.
                  ignoredColumns:
                    type: array
                    items:
                      type: string
                    description: The headings of the columns that were not used.
                description: The roster is in force.
        "400":
          description: The file is empty, or the request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The file is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: Nothing was imported. `detail` says why, with a line for each bad row.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: removeRoster
      summary: Remove a roster
      tags:
        - Rosters
      parameters:
        - schema:
            type: string
            pattern: ^[!-~][ -~]{0,78}[!-~]$
          in: path
          name: payerId
          required: true
          description: As claims give it in loop 2010BB, in either case.
        - schema:
            type: string
            enum:
              - providers
              - members
          in: path
          name: kind
          required: true
      responses:
        "204":
          description: It is removed.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such roster.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/me:
    get:
      operationId: getKeyHolder
      summary: Say whose key this is
      tags:
        - Partners
      description: For any key.
      responses:
        "200":
          description: The holder of the key.
          content:
            application/json:
              schema:
                type: object
                required:
                  - role
                  - keyId
                properties:
                  role:
                    type: string
                    enum:
                      - operator
                      - partner
                  keyId:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  partner:
                    $ref: "#/components/schemas/Partner"
                description: The holder of the key.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners:
    post:
      operationId: createPartner
      summary: Create a partner
      tags:
        - Partners
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - name
                - senderIds
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 200
                  pattern: ^[^\u0000]*$
                senderIds:
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 15
                  minItems: 1
                  maxItems: 1000
                  description: The ISA06 values that it may use.
                mode:
                  type: string
                  enum:
                    - test
                    - production
                  description: "`test` unless given."
                claimTypes:
                  type:
                    - array
                    - "null"
                  items:
                    type: string
                    enum:
                      - professional
                      - institutional
                      - dental
                  description: The claims that it may send. Null allows all.
                billingNpis:
                  type:
                    - array
                    - "null"
                  items:
                    type: string
                  description: The billing providers that it is enrolled for. Null allows any.
                gateway:
                  type:
                    - string
                    - "null"
                  description: The profile whose gateway applies to all that it sends.
              additionalProperties: false
      responses:
        "201":
          description: The new partner.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Partner"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listPartners
      summary: List partners
      tags:
        - Partners
      parameters:
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Partner"
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Oldest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}:
    get:
      operationId: getPartner
      summary: Get a partner (the operator, or the partner itself)
      tags:
        - Partners
      parameters:
        - schema:
            type: string
            pattern: ^(?:me|[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
          description: "With a partner's key: its own id, or `me`."
      responses:
        "200":
          description: The partner.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Partner"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    patch:
      operationId: changePartner
      summary: Change a partner
      tags:
        - Partners
      description: A field that is left out stays as it is. A list replaces the old one.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 200
                  pattern: ^[^\u0000]*$
                senderIds:
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 15
                  minItems: 1
                  maxItems: 1000
                  description: The ISA06 values that it may use.
                mode:
                  type: string
                  enum:
                    - test
                    - production
                  description: "`test` takes it back to test mode. The other way is by promotion."
                claimTypes:
                  type:
                    - array
                    - "null"
                  items:
                    type: string
                    enum:
                      - professional
                      - institutional
                      - dental
                  description: The claims that it may send. Null allows all.
                billingNpis:
                  type:
                    - array
                    - "null"
                  items:
                    type: string
                  description: The billing providers that it is enrolled for. Null allows any.
                gateway:
                  type:
                    - string
                    - "null"
                  description: The profile whose gateway applies to all that it sends.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The partner.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Partner"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: It needs promotion, or the sandbox cannot be changed so.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/suspend:
    post:
      operationId: suspendPartner
      summary: Refuse a partner's new files
      tags:
        - Partners
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The partner.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Partner"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/resume:
    post:
      operationId: resumePartner
      summary: Take a suspended partner's files again
      tags:
        - Partners
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The partner.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Partner"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/certification:
    get:
      operationId: getCertification
      summary: Get a partner's progress toward production (the operator, or the partner itself)
      tags:
        - Partners
      parameters:
        - schema:
            type: string
            pattern: ^(?:me|[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
          description: "With a partner's key: its own id, or `me`."
      responses:
        "200":
          description: Judged on the most recent test files that together reach `minClaims`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - passed
                  - reasons
                  - claims
                  - accepted
                  - acceptedPercent
                  - syntaxErrors
                  - thresholds
                  - submissionIds
                properties:
                  passed:
                    type: boolean
                  reasons:
                    type: array
                    items:
                      type: string
                    description: Why it has not passed.
                  claims:
                    type: integer
                  accepted:
                    type: integer
                  acceptedPercent:
                    type:
                      - number
                      - "null"
                    description: Rounded down to a tenth. Null with no claims.
                  syntaxErrors:
                    type: integer
                    description: Errors of the envelope and syntax stages.
                  thresholds:
                    type: object
                    required:
                      - minClaims
                      - maxSyntaxErrors
                      - minAcceptedPercent
                    properties:
                      minClaims:
                        type: integer
                      maxSyntaxErrors:
                        type: integer
                      minAcceptedPercent:
                        type: integer
                  submissionIds:
                    type: array
                    items:
                      type: string
                      pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                    description: The files that are judged, newest first.
                description: Judged on the most recent test files that together reach `minClaims`.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/promote:
    post:
      operationId: promotePartner
      summary: Put a partner in production mode
      tags:
        - Partners
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                force:
                  type: boolean
                  description: Also if it has not passed.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The partner.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Partner"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: It has not passed certification, or it is the sandbox.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/keys:
    post:
      operationId: createKey
      summary: Create a key for a partner
      tags:
        - Partners
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "201":
          description: "The key. It is shown this once: only its hash is kept."
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - createdAt
                  - revokedAt
                  - key
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  createdAt:
                    type: string
                    format: date-time
                  revokedAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: When it stopped working or, during an overlap, when it will.
                  key:
                    type: string
                description: "The key. It is shown this once: only its hash is kept."
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listKeys
      summary: List a partner's keys
      tags:
        - Partners
      parameters:
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: Oldest first, revoked ones too.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - createdAt
                        - revokedAt
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        createdAt:
                          type: string
                          format: date-time
                        revokedAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                          description: When it stopped working or, during an overlap, when it will.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Oldest first, revoked ones too.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/keys/{keyId}/rotate:
    post:
      operationId: rotateKey
      summary: Replace a key with a new one
      tags:
        - Partners
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                overlapSeconds:
                  type: integer
                  minimum: 0
                  maximum: 7776000
                  description: How long the old key still works. 0 unless given.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: keyId
          required: true
      responses:
        "201":
          description: The new key, which is shown this once, and the old one's dates.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - createdAt
                  - revokedAt
                  - key
                  - replaces
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  createdAt:
                    type: string
                    format: date-time
                  revokedAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: When it stopped working or, during an overlap, when it will.
                  key:
                    type: string
                  replaces:
                    type: object
                    required:
                      - id
                      - createdAt
                      - revokedAt
                    properties:
                      id:
                        type: string
                        pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                      createdAt:
                        type: string
                        format: date-time
                      revokedAt:
                        type:
                          - string
                          - "null"
                        format: date-time
                        description: When it stopped working or, during an overlap, when it will.
                description: The new key, which is shown this once, and the old one's dates.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: The partner has no such key.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The key is already revoked or rotated.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/keys/{keyId}:
    delete:
      operationId: revokeKey
      summary: Revoke a key
      tags:
        - Partners
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: keyId
          required: true
      responses:
        "204":
          description: The key works no more.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: The partner has no such key.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/sftp-logins:
    post:
      operationId: createSftpLogin
      summary: Create an SFTP login for a partner
      tags:
        - Partners
      description: Give a public key or a password. With neither, a password is made.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                username:
                  type: string
                  description: The partner's id unless given.
                publicKey:
                  type: string
                  maxLength: 8192
                  description: In OpenSSH or RFC 4716 format.
                password:
                  type: string
                  description: 12 to 200 characters.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "201":
          description: "The login. A password that was made is shown this once: only its hash is kept."
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - partnerId
                  - username
                  - method
                  - fingerprint
                  - createdAt
                  - revokedAt
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  partnerId:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  username:
                    type: string
                  method:
                    type: string
                    enum:
                      - password
                      - publicKey
                  fingerprint:
                    type:
                      - string
                      - "null"
                    description: Of the public key, as `ssh-keygen -l` prints it.
                  createdAt:
                    type: string
                    format: date-time
                  revokedAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  password:
                    type: string
                description: "The login. A password that was made is shown this once: only its hash is kept."
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The user name belongs to another partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listSftpLogins
      summary: List a partner's SFTP logins
      tags:
        - Partners
      parameters:
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: Oldest first, revoked ones too.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - partnerId
                        - username
                        - method
                        - fingerprint
                        - createdAt
                        - revokedAt
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        partnerId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        username:
                          type: string
                        method:
                          type: string
                          enum:
                            - password
                            - publicKey
                        fingerprint:
                          type:
                            - string
                            - "null"
                          description: Of the public key, as `ssh-keygen -l` prints it.
                        createdAt:
                          type: string
                          format: date-time
                        revokedAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Oldest first, revoked ones too.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such partner.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/partners/{id}/sftp-logins/{loginId}:
    delete:
      operationId: revokeSftpLogin
      summary: Revoke an SFTP login
      tags:
        - Partners
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: loginId
          required: true
      responses:
        "204":
          description: The login works no more, in open sessions either.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: The partner has no such login.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/outbound-batches:
    post:
      operationId: buildOutboundBatch
      summary: Build a payer's next 837 (operator)
      tags:
        - Forwarding
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - payerId
              properties:
                payerId:
                  type: string
                  pattern: ^[ -~]*$
                  minLength: 1
                  maxLength: 80
                  description: In any case.
              additionalProperties: false
      responses:
        "201":
          description: The batch. Its claims are now `forwarded`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - payerId
                  - claimCount
                  - charge
                  - isa13
                  - senderId
                  - receiverId
                  - fileName
                  - bytes
                  - sha256
                  - createdAt
                  - delivery
                  - answeredAt
                  - overdue
                  - refusedClaims
                  - namedClaims
                  - unansweredClaims
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  payerId:
                    type: string
                    description: In capitals.
                  claimCount:
                    type: integer
                  charge:
                    type: string
                    description: A decimal string, in dollars.
                  isa13:
                    type: string
                  senderId:
                    type: string
                    description: ISA06.
                  receiverId:
                    type: string
                    description: ISA08.
                  fileName:
                    type: string
                  bytes:
                    type: integer
                  sha256:
                    type: string
                  createdAt:
                    type: string
                    format: date-time
                  delivery:
                    type:
                      - string
                      - "null"
                    enum:
                      - queued
                      - uploading
                      - renaming
                      - sent
                      - uncertain
                      - withdrawn
                      - null
                    description: Its way by SFTP. Null when it was built without a route.
                  answeredAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: When the payer first answered, in any way.
                  overdue:
                    type: boolean
                    description: Unanswered for longer than the payer's `answerHours`.
                  refusedClaims:
                    type: integer
                    description: Claims that a TA1 or 999 rejected, which wait for the operator.
                  namedClaims:
                    type: integer
                    description: Those of them in which the 999 puts an error.
                  unansweredClaims:
                    type: integer
                    description: Claims that wait for the payer's verdict.
                description: The batch. Its claims are now `forwarded`.
        "204":
          description: No claim can go.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: Forwarding is paused, or the payer's settings make a header that is not valid. The claims go on waiting.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listOutboundBatches
      summary: List outbound batches (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: In any case.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: isa13
          required: false
          description: With its leading zeros.
        - schema:
            type: string
            enum:
              - unanswered
              - overdue
              - refused
              - undelivered
          in: query
          name: state
          required: false
          description: "`undelivered`: unanswered, and not known to have arrived."
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - payerId
                        - claimCount
                        - charge
                        - isa13
                        - senderId
                        - receiverId
                        - fileName
                        - bytes
                        - sha256
                        - createdAt
                        - delivery
                        - answeredAt
                        - overdue
                        - refusedClaims
                        - namedClaims
                        - unansweredClaims
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        payerId:
                          type: string
                          description: In capitals.
                        claimCount:
                          type: integer
                        charge:
                          type: string
                          description: A decimal string, in dollars.
                        isa13:
                          type: string
                        senderId:
                          type: string
                          description: ISA06.
                        receiverId:
                          type: string
                          description: ISA08.
                        fileName:
                          type: string
                        bytes:
                          type: integer
                        sha256:
                          type: string
                        createdAt:
                          type: string
                          format: date-time
                        delivery:
                          type:
                            - string
                            - "null"
                          enum:
                            - queued
                            - uploading
                            - renaming
                            - sent
                            - uncertain
                            - withdrawn
                            - null
                          description: Its way by SFTP. Null when it was built without a route.
                        answeredAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                          description: When the payer first answered, in any way.
                        overdue:
                          type: boolean
                          description: Unanswered for longer than the payer's `answerHours`.
                        refusedClaims:
                          type: integer
                          description: Claims that a TA1 or 999 rejected, which wait for the operator.
                        namedClaims:
                          type: integer
                          description: Those of them in which the 999 puts an error.
                        unansweredClaims:
                          type: integer
                          description: Claims that wait for the payer's verdict.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Newest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/outbound-batches/{id}:
    get:
      operationId: getOutboundBatch
      summary: Get an outbound batch, with its sets (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The batch.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - payerId
                  - claimCount
                  - charge
                  - isa13
                  - senderId
                  - receiverId
                  - fileName
                  - bytes
                  - sha256
                  - createdAt
                  - delivery
                  - answeredAt
                  - overdue
                  - refusedClaims
                  - namedClaims
                  - unansweredClaims
                  - sets
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  payerId:
                    type: string
                    description: In capitals.
                  claimCount:
                    type: integer
                  charge:
                    type: string
                    description: A decimal string, in dollars.
                  isa13:
                    type: string
                  senderId:
                    type: string
                    description: ISA06.
                  receiverId:
                    type: string
                    description: ISA08.
                  fileName:
                    type: string
                  bytes:
                    type: integer
                  sha256:
                    type: string
                  createdAt:
                    type: string
                    format: date-time
                  delivery:
                    type:
                      - string
                      - "null"
                    enum:
                      - queued
                      - uploading
                      - renaming
                      - sent
                      - uncertain
                      - withdrawn
                      - null
                    description: Its way by SFTP. Null when it was built without a route.
                  answeredAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: When the payer first answered, in any way.
                  overdue:
                    type: boolean
                    description: Unanswered for longer than the payer's `answerHours`.
                  refusedClaims:
                    type: integer
                    description: Claims that a TA1 or 999 rejected, which wait for the operator.
                  namedClaims:
                    type: integer
                    description: Those of them in which the 999 puts an error.
                  unansweredClaims:
                    type: integer
                    description: Claims that wait for the payer's verdict.
                  sets:
                    type: array
                    items:
                      type: object
                      required:
                        - gs06
                        - st02
                        - bht03
                        - version
                        - claimCount
                        - charge
                      properties:
                        gs06:
                          type: string
                        st02:
                          type: string
                        bht03:
                          type: string
                        version:
                          type: string
                          description: GS08 and ST03.
                        claimCount:
                          type: integer
                        charge:
                          type: string
                          description: A decimal string, in dollars.
                description: The batch.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such batch.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/outbound-batches/{id}/file:
    get:
      operationId: getOutboundBatchFile
      summary: Download a batch's 837, the same bytes each time (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The file.
          content:
            application/edi-x12:
              schema:
                type: string
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such batch.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/outbound-batches/{id}/claims:
    get:
      operationId: listOutboundBatchClaims
      summary: List a batch's claims (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            enum:
              - sent
              - refused
              - accepted
              - rejected
              - returned
              - superseded
          in: query
          name: state
          required: false
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: In the file's order.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - claimId
                        - submissionId
                        - partnerId
                        - patientControlNumber
                        - charge
                        - bht03
                        - state
                        - named
                        - payerClaimControlNumber
                      properties:
                        claimId:
                          type: string
                          description: Also its REF*D9.
                        submissionId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        partnerId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        patientControlNumber:
                          type: string
                        charge:
                          type: string
                          description: A decimal string, in dollars.
                        bht03:
                          type: string
                          description: Of our set.
                        state:
                          type: string
                          enum:
                            - sent
                            - refused
                            - accepted
                            - rejected
                            - returned
                            - superseded
                          description: "`returned`: the operator rejected it back. `superseded`: the operator sent it again."
                        named:
                          type: boolean
                          description: The payer's 999 puts an error in this very claim.
                        payerClaimControlNumber:
                          type:
                            - string
                            - "null"
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: In the file's order.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such batch.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/stats/forwarding:
    get:
      operationId: getForwardingStats
      summary: Claims that wait to go out, and batches that wait for an answer (operator)
      tags:
        - Figures
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: In any case.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 20
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: The totals cover all payers, whatever the limit.
          content:
            application/json:
              schema:
                type: object
                required:
                  - waitingClaims
                  - heldClaims
                  - refusedClaims
                  - overdueClaims
                  - unansweredBatches
                  - overdueBatches
                  - unmatchedItems
                  - pause
                  - items
                properties:
                  waitingClaims:
                    type: integer
                    description: Accepted production claims that are due to go out.
                  heldClaims:
                    type: integer
                    description: Claims that failed the check of their batch.
                  refusedClaims:
                    type: integer
                    description: Claims that a TA1 or 999 rejected, which wait for the operator.
                  overdueClaims:
                    type: integer
                    description: Claims that have waited too long to go out, or for their verdict.
                  unansweredBatches:
                    type: integer
                  overdueBatches:
                    type: integer
                    description: Those unanswered for longer than the payer's `answerHours`.
                  unmatchedItems:
                    type: integer
                    description: What payers said that waits for the operator, of all payers.
                  pause:
                    type:
                      - object
                      - "null"
                    required:
                      - since
                      - backupTakenAt
                      - resumedPayers
                    properties:
                      since:
                        type: string
                        format: date-time
                      backupTakenAt:
                        type: string
                        format: date-time
                      resumedPayers:
                        type: array
                        items:
                          type: string
                    description: Set from a restore until forwarding is resumed.
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - payerId
                        - waitingClaims
                        - heldClaims
                        - refusedClaims
                        - overdueClaims
                        - unansweredBatches
                        - overdueBatches
                        - waitingCharges
                        - oldestWaitingAt
                        - oldestUnansweredAt
                      properties:
                        payerId:
                          type: string
                        waitingClaims:
                          type: integer
                          description: Accepted production claims that are due to go out.
                        heldClaims:
                          type: integer
                          description: Claims that failed the check of their batch.
                        refusedClaims:
                          type: integer
                          description: Claims that a TA1 or 999 rejected, which wait for the operator.
                        overdueClaims:
                          type: integer
                          description: Claims that have waited too long to go out, or for their verdict.
                        unansweredBatches:
                          type: integer
                        overdueBatches:
                          type: integer
                          description: Those unanswered for longer than the payer's `answerHours`.
                        waitingCharges:
                          type: string
                          description: A decimal string, in dollars.
                        oldestWaitingAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                        oldestUnansweredAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                    description: By payer, most waiting claims first.
                description: The totals cover all payers, whatever the limit.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/held-claims:
    get:
      operationId: listHeldClaims
      summary: List the claims that were kept out of a batch (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: In any case.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: In the order received.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - claimId
                        - submissionId
                        - partnerId
                        - payerId
                        - patientControlNumber
                        - charge
                        - heldAt
                        - reasons
                      properties:
                        claimId:
                          type: string
                        submissionId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        partnerId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        payerId:
                          type: string
                        patientControlNumber:
                          type: string
                        charge:
                          type:
                            - string
                            - "null"
                          description: A decimal string, in dollars.
                        heldAt:
                          type: string
                          format: date-time
                        reasons:
                          type: array
                          items:
                            type: object
                            required:
                              - edit
                              - message
                            properties:
                              edit:
                                type:
                                  - string
                                  - "null"
                              message:
                                type: string
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: In the order received.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/forwarding/resume:
    post:
      operationId: resumeForwarding
      summary: End the pause that a restore began (operator)
      tags:
        - Forwarding
      description: Settle single claims first, with `mark-sent` and `requeue`. Files that may have gone stay `uncertain`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - waiting
              properties:
                payerId:
                  type: string
                  pattern: ^[^\u0000]*$
                  maxLength: 500
                  description: One payer only. All unless given.
                waiting:
                  type: string
                  enum:
                    - send
                    - mark-sent
                  description: What becomes of the claims that were waiting in the backup, and still are.
                arrived:
                  type: string
                  enum:
                    - send
                    - mark-sent
                  description: What becomes of the claims that came during the pause. A partner may have sent a lost file again, whose
                    claims had gone. As `waiting` unless given.
              additionalProperties: false
      responses:
        "200":
          description: So many claims were in doubt.
          content:
            application/json:
              schema:
                type: object
                required:
                  - claimCount
                properties:
                  claimCount:
                    type: integer
                description: So many claims were in doubt.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: Forwarding is not paused.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/claims/{id}/reject-back:
    post:
      operationId: rejectBackClaim
      summary: Reject a claim back to its provider (operator)
      tags:
        - Forwarding
      description: For any accepted production claim that has no verdict from its payer.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                message:
                  type: string
                  pattern: ^[^\u0000]*$
                  minLength: 1
                  maxLength: 264
                  description: STC12, in place of the reasons that we know. Every partner whose claim is rejected sees it.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[A-Z0-9]{1,20}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The claim as it now stands.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Claim"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such claim.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The claim is a test, was rejected, or has its payer's verdict.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/claims/{id}/requeue:
    post:
      operationId: requeueClaim
      summary: Send a claim in its payer's next batch (operator)
      tags:
        - Forwarding
      description: For any accepted production claim that has no verdict from its payer.
      parameters:
        - schema:
            type: string
            pattern: ^[A-Z0-9]{1,20}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The claim as it now stands.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Claim"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such claim.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The claim is a test, was rejected, or has its payer's verdict.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/claims/{id}/mark-sent:
    post:
      operationId: markClaimSent
      summary: Say that the payer has a claim, and wait for its verdict (operator)
      tags:
        - Forwarding
      description: For any accepted production claim that has no verdict from its payer.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                reopen:
                  type: boolean
                  description: Also takes a claim that has its payer's verdict, and sets that aside.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[A-Z0-9]{1,20}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The claim as it now stands.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Claim"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such claim.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The claim is a test, was rejected, or has its payer's verdict.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/held-claims/{id}/release:
    post:
      operationId: releaseHeldClaim
      summary: Try a held claim again in the next batch (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[A-Z0-9]{1,20}$
          in: path
          name: id
          required: true
      responses:
        "204":
          description: It waits again.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such claim is held.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/held-claims/{id}/reject-back:
    post:
      operationId: rejectBackHeldClaim
      summary: Reject a held claim back to its provider (operator)
      tags:
        - Forwarding
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                message:
                  type: string
                  pattern: ^[^\u0000]*$
                  minLength: 1
                  maxLength: 264
                  description: STC12, in place of the reasons that we know. Every partner whose claim is rejected sees it.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[A-Z0-9]{1,20}$
          in: path
          name: id
          required: true
      responses:
        "204":
          description: It is `payer_rejected`, and its 277CA is posted.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such claim is held.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/outbound-batches/{id}/reject-back:
    post:
      operationId: rejectBackBatch
      summary: Reject a batch's stuck claims back to their providers (operator)
      tags:
        - Forwarding
      description: It takes the claims that were refused. If none were, it takes those that are overdue, or that the payer's
        route will never send. Where a 999 names the claims at fault, `reject-back` takes those, and `resend` the
        others.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                message:
                  type: string
                  pattern: ^[^\u0000]*$
                  minLength: 1
                  maxLength: 264
                  description: STC12, in place of the reasons that we know. Every partner whose claim is rejected sees it.
                all:
                  type: boolean
                  description: Takes every claim that has no verdict, also those that are not yet overdue.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "204":
          description: They are `payer_rejected`, and their 277CAs are posted.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such batch.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: None of its claims is stuck.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/outbound-batches/{id}/resend:
    post:
      operationId: resendOutboundBatch
      summary: Send a batch's stuck claims again (operator)
      tags:
        - Forwarding
      description: It takes the claims that were refused. If none were, it takes those that are overdue, or that the payer's
        route will never send. Where a 999 names the claims at fault, `reject-back` takes those, and `resend` the
        others.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                all:
                  type: boolean
                  description: Takes every claim that has no verdict, also those that are not yet overdue.
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: So many claims took the order.
          content:
            application/json:
              schema:
                type: object
                required:
                  - claimCount
                properties:
                  claimCount:
                    type: integer
                description: So many claims took the order.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such batch.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: None of its claims is stuck.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/outbound-batches/{id}/mark-sent:
    post:
      operationId: markBatchSent
      summary: Say that the payer has a batch, and wait for its verdicts (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: So many claims took the order.
          content:
            application/json:
              schema:
                type: object
                required:
                  - claimCount
                properties:
                  claimCount:
                    type: integer
                description: So many claims took the order.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such batch.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: None of its claims waits for a verdict.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payers:
    get:
      operationId: listPayers
      summary: List the payers that have settings
      tags:
        - Payers
      parameters:
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: By payer id.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - payerId
                        - name
                        - aliases
                        - claimTypes
                        - senderId
                        - senderQualifier
                        - groupSenderId
                        - timeZone
                        - sendsClaimAcks
                        - answerHours
                        - sftp
                        - schedule
                        - running
                        - nextRunAt
                        - lastRunAt
                        - lastError
                        - failures
                      properties:
                        payerId:
                          type: string
                          description: In capitals.
                        name:
                          type:
                            - string
                            - "null"
                          description: As it was given or imported, or else the title of its profile.
                        aliases:
                          type: array
                          items:
                            type: string
                          description: Other ids under which claims may be sent to it, in capitals.
                        claimTypes:
                          type:
                            - array
                            - "null"
                          items:
                            type: string
                            enum:
                              - professional
                              - institutional
                              - dental
                          description: The claims that it takes. Null for all.
                        senderId:
                          type:
                            - string
                            - "null"
                          pattern: ^[\w.-]{2,15}$
                          description: Our ISA06 at the payer. `CLAIMGATE_RECEIVER_ID` unless given.
                        senderQualifier:
                          type:
                            - string
                            - "null"
                          pattern: ^(01|14|20|27|28|29|30|33|ZZ)$
                          description: Our ISA05. The profile's, or else ZZ.
                        groupSenderId:
                          type:
                            - string
                            - "null"
                          pattern: ^[\w.-]{2,15}$
                          description: Our GS02 and loop 1000A id, where they differ from ISA06.
                        timeZone:
                          type:
                            - string
                            - "null"
                          pattern: ^[^\u0000]*$
                          maxLength: 500
                          description: An IANA name, which dates the payer's batches. `CLAIMGATE_TIME_ZONE` unless given.
                        sendsClaimAcks:
                          type: boolean
                          description: False when a 999 that accepts is the payer's last word. Its profile decides unless given, or else true.
                        answerHours:
                          type: number
                          exclusiveMinimum: 0
                          maximum: 8760
                          description: After this, a claim with no verdict is overdue. 48 unless given.
                        sftp:
                          type:
                            - object
                            - "null"
                          required:
                            - host
                            - port
                            - username
                            - hostKeyFingerprint
                            - uploadFolder
                            - upload
                            - removeCollected
                          properties:
                            host:
                              type: string
                              pattern: ^[\w.:-]+$
                              maxLength: 253
                              description: A name or an IP address.
                            port:
                              type: integer
                              minimum: 1
                              maximum: 65535
                              description: 22 unless given.
                            username:
                              type: string
                              pattern: ^[^\u0000-\u001f]*$
                              minLength: 1
                              maxLength: 500
                            hostKeyFingerprint:
                              type: string
                              maxLength: 100
                              description: "`SHA256:…`, as `ssh-keygen -l` prints it."
                            uploadFolder:
                              type: string
                              pattern: ^[^\u0000-\u001f]*$
                              minLength: 1
                              maxLength: 500
                            upload:
                              type: string
                              enum:
                                - rename
                                - direct
                              description: "`rename`, unless given, writes a temporary name first. `direct` writes the final one."
                            fileNames:
                              type: object
                              properties:
                                batch:
                                  type: string
                                  pattern: ^[^\u0000-\u001f]*$
                                  minLength: 1
                                  maxLength: 100
                                receipt:
                                  type: string
                                  pattern: ^[^\u0000-\u001f]*$
                                  minLength: 1
                                  maxLength: 100
                              additionalProperties: false
                              description: The payer's names for our 837s and 999s, such as `{sender}_{date}_{number}.dat`.
                            responseFolder:
                              type: string
                              pattern: ^[^\u0000-\u001f]*$
                              minLength: 1
                              maxLength: 500
                              description: Required unless `collect` is empty.
                            collect:
                              type: array
                              items:
                                type: string
                                pattern: ^[^\u0000-\u001f]*$
                                minLength: 1
                                maxLength: 100
                              maxItems: 50
                              description: Globs of the names to take, or after `!` to leave. All unless given. Empty for a route that only uploads.
                            removeCollected:
                              type: boolean
                              description: Removes a response once it is stored. False unless given.
                        schedule:
                          type:
                            - object
                            - "null"
                          properties:
                            everyMinutes:
                              type: integer
                              minimum: 1
                              maximum: 10080
                              description: From the end of a run.
                            cron:
                              type: string
                              pattern: ^[^\u0000-\u001f]*$
                              minLength: 1
                              maxLength: 500
                              description: Five fields, in place of `everyMinutes`.
                            timeZone:
                              type: string
                              pattern: ^[^\u0000-\u001f]*$
                              minLength: 1
                              maxLength: 500
                              description: "For `cron`: an IANA name. UTC unless given."
                          additionalProperties: false
                          description: Without one, the route runs only on request.
                        running:
                          type: boolean
                        nextRunAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                        lastRunAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                        lastError:
                          type:
                            - string
                            - "null"
                          description: What went wrong in the last run.
                        failures:
                          type: integer
                          description: Runs in a row that failed.
                      description: A payer's settings, without secrets, and how its route is doing.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: By payer id.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payers/{payerId}:
    get:
      operationId: getPayer
      summary: Get a payer's settings
      tags:
        - Payers
      description: A payer that was only imported has the default ones.
      parameters:
        - schema:
            type: string
            pattern: ^[!-~][ -~]{0,78}[!-~]$
          in: path
          name: payerId
          required: true
          description: As claims give it in loop 2010BB, in either case.
      responses:
        "200":
          description: A payer's settings, without secrets, and how its route is doing.
          content:
            application/json:
              schema:
                type: object
                required:
                  - payerId
                  - name
                  - aliases
                  - claimTypes
                  - senderId
                  - senderQualifier
                  - groupSenderId
                  - timeZone
                  - sendsClaimAcks
                  - answerHours
                  - sftp
                  - schedule
                  - running
                  - nextRunAt
                  - lastRunAt
                  - lastError
                  - failures
                properties:
                  payerId:
                    type: string
                    description: In capitals.
                  name:
                    type:
                      - string
                      - "null"
                    description: As it was given or imported, or else the title of its profile.
                  aliases:
                    type: array
                    items:
                      type: string
                    description: Other ids under which claims may be sent to it, in capitals.
                  claimTypes:
                    type:
                      - array
                      - "null"
                    items:
                      type: string
                      enum:
                        - professional
                        - institutional
                        - dental
                    description: The claims that it takes. Null for all.
                  senderId:
                    type:
                      - string
                      - "null"
                    pattern: ^[\w.-]{2,15}$
                    description: Our ISA06 at the payer. `CLAIMGATE_RECEIVER_ID` unless given.
                  senderQualifier:
                    type:
                      - string
                      - "null"
                    pattern: ^(01|14|20|27|28|29|30|33|ZZ)$
                    description: Our ISA05. The profile's, or else ZZ.
                  groupSenderId:
                    type:
                      - string
                      - "null"
                    pattern: ^[\w.-]{2,15}$
                    description: Our GS02 and loop 1000A id, where they differ from ISA06.
                  timeZone:
                    type:
                      - string
                      - "null"
                    pattern: ^[^\u0000]*$
                    maxLength: 500
                    description: An IANA name, which dates the payer's batches. `CLAIMGATE_TIME_ZONE` unless given.
                  sendsClaimAcks:
                    type: boolean
                    description: False when a 999 that accepts is the payer's last word. Its profile decides unless given, or else true.
                  answerHours:
                    type: number
                    exclusiveMinimum: 0
                    maximum: 8760
                    description: After this, a claim with no verdict is overdue. 48 unless given.
                  sftp:
                    type:
                      - object
                      - "null"
                    required:
                      - host
                      - port
                      - username
                      - hostKeyFingerprint
                      - uploadFolder
                      - upload
                      - removeCollected
                    properties:
                      host:
                        type: string
                        pattern: ^[\w.:-]+$
                        maxLength: 253
                        description: A name or an IP address.
                      port:
                        type: integer
                        minimum: 1
                        maximum: 65535
                        description: 22 unless given.
                      username:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                      hostKeyFingerprint:
                        type: string
                        maxLength: 100
                        description: "`SHA256:…`, as `ssh-keygen -l` prints it."
                      uploadFolder:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                      upload:
                        type: string
                        enum:
                          - rename
                          - direct
                        description: "`rename`, unless given, writes a temporary name first. `direct` writes the final one."
                      fileNames:
                        type: object
                        properties:
                          batch:
                            type: string
                            pattern: ^[^\u0000-\u001f]*$
                            minLength: 1
                            maxLength: 100
                          receipt:
                            type: string
                            pattern: ^[^\u0000-\u001f]*$
                            minLength: 1
                            maxLength: 100
                        additionalProperties: false
                        description: The payer's names for our 837s and 999s, such as `{sender}_{date}_{number}.dat`.
                      responseFolder:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: Required unless `collect` is empty.
                      collect:
                        type: array
                        items:
                          type: string
                          pattern: ^[^\u0000-\u001f]*$
                          minLength: 1
                          maxLength: 100
                        maxItems: 50
                        description: Globs of the names to take, or after `!` to leave. All unless given. Empty for a route that only uploads.
                      removeCollected:
                        type: boolean
                        description: Removes a response once it is stored. False unless given.
                  schedule:
                    type:
                      - object
                      - "null"
                    properties:
                      everyMinutes:
                        type: integer
                        minimum: 1
                        maximum: 10080
                        description: From the end of a run.
                      cron:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: Five fields, in place of `everyMinutes`.
                      timeZone:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: "For `cron`: an IANA name. UTC unless given."
                    additionalProperties: false
                    description: Without one, the route runs only on request.
                  running:
                    type: boolean
                  nextRunAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  lastRunAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  lastError:
                    type:
                      - string
                      - "null"
                    description: What went wrong in the last run.
                  failures:
                    type: integer
                    description: Runs in a row that failed.
                description: A payer's settings, without secrets, and how its route is doing.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: The payer has no settings, and was not imported.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    put:
      operationId: setPayer
      summary: Set a payer's settings
      tags:
        - Payers
      description: Replaces them all, except that `name`, `aliases` and `claimTypes` are kept when left out. A body with only
        those three changes nothing else. A password or key that is left out is kept while the host, port and user name
        stay the same.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type:
                    - string
                    - "null"
                  pattern: ^ *[^\s\u0000-\u001f][^\u0000-\u001f]*$
                  maxLength: 200
                  description: Once any payer has one, the edit `payer.unknown` is on. Null clears it.
                aliases:
                  type:
                    - array
                    - "null"
                  items:
                    type: string
                    pattern: ^[!-~][ -~]{0,78}[!-~]$
                  maxItems: 1000
                  description: Claims sent under these go out under the payer's id. None may be another payer's id or alias.
                claimTypes:
                  type:
                    - array
                    - "null"
                  items:
                    type: string
                    enum:
                      - professional
                      - institutional
                      - dental
                  description: The claims that it takes. Null or an empty list allows all.
                senderId:
                  type:
                    - string
                    - "null"
                  pattern: ^[\w.-]{2,15}$
                  description: Our ISA06 at the payer. `CLAIMGATE_RECEIVER_ID` unless given.
                senderQualifier:
                  type:
                    - string
                    - "null"
                  pattern: ^(01|14|20|27|28|29|30|33|ZZ)$
                  description: Our ISA05. The profile's, or else ZZ.
                groupSenderId:
                  type:
                    - string
                    - "null"
                  pattern: ^[\w.-]{2,15}$
                  description: Our GS02 and loop 1000A id, where they differ from ISA06.
                timeZone:
                  type:
                    - string
                    - "null"
                  pattern: ^[^\u0000]*$
                  maxLength: 500
                  description: An IANA name, which dates the payer's batches. `CLAIMGATE_TIME_ZONE` unless given.
                sendsClaimAcks:
                  type:
                    - boolean
                    - "null"
                  description: False when a 999 that accepts is the payer's last word. Its profile decides unless given, or else true.
                answerHours:
                  type: number
                  exclusiveMinimum: 0
                  maximum: 8760
                  description: After this, a claim with no verdict is overdue. 48 unless given.
                sftp:
                  type:
                    - object
                    - "null"
                  required:
                    - host
                    - username
                    - hostKeyFingerprint
                    - uploadFolder
                  properties:
                    host:
                      type: string
                      pattern: ^[\w.:-]+$
                      maxLength: 253
                      description: A name or an IP address.
                    port:
                      type: integer
                      minimum: 1
                      maximum: 65535
                      description: 22 unless given.
                    username:
                      type: string
                      pattern: ^[^\u0000-\u001f]*$
                      minLength: 1
                      maxLength: 500
                    hostKeyFingerprint:
                      type: string
                      maxLength: 100
                      description: "`SHA256:…`, as `ssh-keygen -l` prints it."
                    uploadFolder:
                      type: string
                      pattern: ^[^\u0000-\u001f]*$
                      minLength: 1
                      maxLength: 500
                    upload:
                      type: string
                      enum:
                        - rename
                        - direct
                      description: "`rename`, unless given, writes a temporary name first. `direct` writes the final one."
                    fileNames:
                      type: object
                      properties:
                        batch:
                          type: string
                          pattern: ^[^\u0000-\u001f]*$
                          minLength: 1
                          maxLength: 100
                        receipt:
                          type: string
                          pattern: ^[^\u0000-\u001f]*$
                          minLength: 1
                          maxLength: 100
                      additionalProperties: false
                      description: The payer's names for our 837s and 999s, such as `{sender}_{date}_{number}.dat`.
                    responseFolder:
                      type: string
                      pattern: ^[^\u0000-\u001f]*$
                      minLength: 1
                      maxLength: 500
                      description: Required unless `collect` is empty.
                    collect:
                      type: array
                      items:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 100
                      maxItems: 50
                      description: Globs of the names to take, or after `!` to leave. All unless given. Empty for a route that only uploads.
                    removeCollected:
                      type: boolean
                      description: Removes a response once it is stored. False unless given.
                    password:
                      type: string
                      pattern: ^[^\u0000]*$
                      minLength: 1
                      maxLength: 16384
                      writeOnly: true
                    privateKey:
                      type: string
                      pattern: ^[^\u0000]*$
                      minLength: 1
                      maxLength: 16384
                      writeOnly: true
                    passphrase:
                      type: string
                      pattern: ^[^\u0000]*$
                      minLength: 1
                      maxLength: 16384
                      writeOnly: true
                  additionalProperties: false
                schedule:
                  type:
                    - object
                    - "null"
                  properties:
                    everyMinutes:
                      type: integer
                      minimum: 1
                      maximum: 10080
                      description: From the end of a run.
                    cron:
                      type: string
                      pattern: ^[^\u0000-\u001f]*$
                      minLength: 1
                      maxLength: 500
                      description: Five fields, in place of `everyMinutes`.
                    timeZone:
                      type: string
                      pattern: ^[^\u0000-\u001f]*$
                      minLength: 1
                      maxLength: 500
                      description: "For `cron`: an IANA name. UTC unless given."
                  additionalProperties: false
                  description: Without one, the route runs only on request.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[!-~][ -~]{0,78}[!-~]$
          in: path
          name: payerId
          required: true
          description: As claims give it in loop 2010BB, in either case.
      responses:
        "200":
          description: A payer's settings, without secrets, and how its route is doing.
          content:
            application/json:
              schema:
                type: object
                required:
                  - payerId
                  - name
                  - aliases
                  - claimTypes
                  - senderId
                  - senderQualifier
                  - groupSenderId
                  - timeZone
                  - sendsClaimAcks
                  - answerHours
                  - sftp
                  - schedule
                  - running
                  - nextRunAt
                  - lastRunAt
                  - lastError
                  - failures
                properties:
                  payerId:
                    type: string
                    description: In capitals.
                  name:
                    type:
                      - string
                      - "null"
                    description: As it was given or imported, or else the title of its profile.
                  aliases:
                    type: array
                    items:
                      type: string
                    description: Other ids under which claims may be sent to it, in capitals.
                  claimTypes:
                    type:
                      - array
                      - "null"
                    items:
                      type: string
                      enum:
                        - professional
                        - institutional
                        - dental
                    description: The claims that it takes. Null for all.
                  senderId:
                    type:
                      - string
                      - "null"
                    pattern: ^[\w.-]{2,15}$
                    description: Our ISA06 at the payer. `CLAIMGATE_RECEIVER_ID` unless given.
                  senderQualifier:
                    type:
                      - string
                      - "null"
                    pattern: ^(01|14|20|27|28|29|30|33|ZZ)$
                    description: Our ISA05. The profile's, or else ZZ.
                  groupSenderId:
                    type:
                      - string
                      - "null"
                    pattern: ^[\w.-]{2,15}$
                    description: Our GS02 and loop 1000A id, where they differ from ISA06.
                  timeZone:
                    type:
                      - string
                      - "null"
                    pattern: ^[^\u0000]*$
                    maxLength: 500
                    description: An IANA name, which dates the payer's batches. `CLAIMGATE_TIME_ZONE` unless given.
                  sendsClaimAcks:
                    type: boolean
                    description: False when a 999 that accepts is the payer's last word. Its profile decides unless given, or else true.
                  answerHours:
                    type: number
                    exclusiveMinimum: 0
                    maximum: 8760
                    description: After this, a claim with no verdict is overdue. 48 unless given.
                  sftp:
                    type:
                      - object
                      - "null"
                    required:
                      - host
                      - port
                      - username
                      - hostKeyFingerprint
                      - uploadFolder
                      - upload
                      - removeCollected
                    properties:
                      host:
                        type: string
                        pattern: ^[\w.:-]+$
                        maxLength: 253
                        description: A name or an IP address.
                      port:
                        type: integer
                        minimum: 1
                        maximum: 65535
                        description: 22 unless given.
                      username:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                      hostKeyFingerprint:
                        type: string
                        maxLength: 100
                        description: "`SHA256:…`, as `ssh-keygen -l` prints it."
                      uploadFolder:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                      upload:
                        type: string
                        enum:
                          - rename
                          - direct
                        description: "`rename`, unless given, writes a temporary name first. `direct` writes the final one."
                      fileNames:
                        type: object
                        properties:
                          batch:
                            type: string
                            pattern: ^[^\u0000-\u001f]*$
                            minLength: 1
                            maxLength: 100
                          receipt:
                            type: string
                            pattern: ^[^\u0000-\u001f]*$
                            minLength: 1
                            maxLength: 100
                        additionalProperties: false
                        description: The payer's names for our 837s and 999s, such as `{sender}_{date}_{number}.dat`.
                      responseFolder:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: Required unless `collect` is empty.
                      collect:
                        type: array
                        items:
                          type: string
                          pattern: ^[^\u0000-\u001f]*$
                          minLength: 1
                          maxLength: 100
                        maxItems: 50
                        description: Globs of the names to take, or after `!` to leave. All unless given. Empty for a route that only uploads.
                      removeCollected:
                        type: boolean
                        description: Removes a response once it is stored. False unless given.
                  schedule:
                    type:
                      - object
                      - "null"
                    properties:
                      everyMinutes:
                        type: integer
                        minimum: 1
                        maximum: 10080
                        description: From the end of a run.
                      cron:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: Five fields, in place of `everyMinutes`.
                      timeZone:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: "For `cron`: an IANA name. UTC unless given."
                    additionalProperties: false
                    description: Without one, the route runs only on request.
                  running:
                    type: boolean
                  nextRunAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  lastRunAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  lastError:
                    type:
                      - string
                      - "null"
                    description: What went wrong in the last run.
                  failures:
                    type: integer
                    description: Runs in a row that failed.
                description: A payer's settings, without secrets, and how its route is doing.
        "400":
          description: A setting is not valid.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: removePayer
      summary: Remove a payer's settings
      tags:
        - Payers
      description: Its name, aliases and claim types go too.
      parameters:
        - schema:
            type: string
            pattern: ^[!-~][ -~]{0,78}[!-~]$
          in: path
          name: payerId
          required: true
          description: As claims give it in loop 2010BB, in either case.
      responses:
        "204":
          description: They are gone. Its claims and batches stay.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: The payer has no settings, and was not imported.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payers/{payerId}/run:
    post:
      operationId: runPayerRoute
      summary: Run a payer's route now
      tags:
        - Payers
      description: A worker takes it up. The run is over once `lastRunAt` has changed.
      parameters:
        - schema:
            type: string
            pattern: ^[!-~][ -~]{0,78}[!-~]$
          in: path
          name: payerId
          required: true
          description: As claims give it in loop 2010BB, in either case.
      responses:
        "202":
          description: A payer's settings, without secrets, and how its route is doing.
          content:
            application/json:
              schema:
                type: object
                required:
                  - payerId
                  - name
                  - aliases
                  - claimTypes
                  - senderId
                  - senderQualifier
                  - groupSenderId
                  - timeZone
                  - sendsClaimAcks
                  - answerHours
                  - sftp
                  - schedule
                  - running
                  - nextRunAt
                  - lastRunAt
                  - lastError
                  - failures
                properties:
                  payerId:
                    type: string
                    description: In capitals.
                  name:
                    type:
                      - string
                      - "null"
                    description: As it was given or imported, or else the title of its profile.
                  aliases:
                    type: array
                    items:
                      type: string
                    description: Other ids under which claims may be sent to it, in capitals.
                  claimTypes:
                    type:
                      - array
                      - "null"
                    items:
                      type: string
                      enum:
                        - professional
                        - institutional
                        - dental
                    description: The claims that it takes. Null for all.
                  senderId:
                    type:
                      - string
                      - "null"
                    pattern: ^[\w.-]{2,15}$
                    description: Our ISA06 at the payer. `CLAIMGATE_RECEIVER_ID` unless given.
                  senderQualifier:
                    type:
                      - string
                      - "null"
                    pattern: ^(01|14|20|27|28|29|30|33|ZZ)$
                    description: Our ISA05. The profile's, or else ZZ.
                  groupSenderId:
                    type:
                      - string
                      - "null"
                    pattern: ^[\w.-]{2,15}$
                    description: Our GS02 and loop 1000A id, where they differ from ISA06.
                  timeZone:
                    type:
                      - string
                      - "null"
                    pattern: ^[^\u0000]*$
                    maxLength: 500
                    description: An IANA name, which dates the payer's batches. `CLAIMGATE_TIME_ZONE` unless given.
                  sendsClaimAcks:
                    type: boolean
                    description: False when a 999 that accepts is the payer's last word. Its profile decides unless given, or else true.
                  answerHours:
                    type: number
                    exclusiveMinimum: 0
                    maximum: 8760
                    description: After this, a claim with no verdict is overdue. 48 unless given.
                  sftp:
                    type:
                      - object
                      - "null"
                    required:
                      - host
                      - port
                      - username
                      - hostKeyFingerprint
                      - uploadFolder
                      - upload
                      - removeCollected
                    properties:
                      host:
                        type: string
                        pattern: ^[\w.:-]+$
                        maxLength: 253
                        description: A name or an IP address.
                      port:
                        type: integer
                        minimum: 1
                        maximum: 65535
                        description: 22 unless given.
                      username:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                      hostKeyFingerprint:
                        type: string
                        maxLength: 100
                        description: "`SHA256:…`, as `ssh-keygen -l` prints it."
                      uploadFolder:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                      upload:
                        type: string
                        enum:
                          - rename
                          - direct
                        description: "`rename`, unless given, writes a temporary name first. `direct` writes the final one."
                      fileNames:
                        type: object
                        properties:
                          batch:
                            type: string
                            pattern: ^[^\u0000-\u001f]*$
                            minLength: 1
                            maxLength: 100
                          receipt:
                            type: string
                            pattern: ^[^\u0000-\u001f]*$
                            minLength: 1
                            maxLength: 100
                        additionalProperties: false
                        description: The payer's names for our 837s and 999s, such as `{sender}_{date}_{number}.dat`.
                      responseFolder:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: Required unless `collect` is empty.
                      collect:
                        type: array
                        items:
                          type: string
                          pattern: ^[^\u0000-\u001f]*$
                          minLength: 1
                          maxLength: 100
                        maxItems: 50
                        description: Globs of the names to take, or after `!` to leave. All unless given. Empty for a route that only uploads.
                      removeCollected:
                        type: boolean
                        description: Removes a response once it is stored. False unless given.
                  schedule:
                    type:
                      - object
                      - "null"
                    properties:
                      everyMinutes:
                        type: integer
                        minimum: 1
                        maximum: 10080
                        description: From the end of a run.
                      cron:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: Five fields, in place of `everyMinutes`.
                      timeZone:
                        type: string
                        pattern: ^[^\u0000-\u001f]*$
                        minLength: 1
                        maxLength: 500
                        description: "For `cron`: an IANA name. UTC unless given."
                    additionalProperties: false
                    description: Without one, the route runs only on request.
                  running:
                    type: boolean
                  nextRunAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  lastRunAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                  lastError:
                    type:
                      - string
                      - "null"
                    description: What went wrong in the last run.
                  failures:
                    type: integer
                    description: Runs in a row that failed.
                description: A payer's settings, without secrets, and how its route is doing.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: The payer has no settings, and was not imported.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The payer has no SFTP route.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-directory:
    get:
      operationId: searchPayerDirectory
      summary: Search the payers that are served
      tags:
        - Payers
      description: Where several plans share an id, `name` is the one that matched.
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: q
          required: false
          description: Part of an id, an alias or a name, in any case.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: By payer id.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - payerId
                        - name
                        - aliases
                        - claimTypes
                      properties:
                        payerId:
                          type: string
                          description: In capitals.
                        name:
                          type:
                            - string
                            - "null"
                          description: As it was given or imported, or else the title of its profile.
                        aliases:
                          type: array
                          items:
                            type: string
                          description: Other ids under which claims may be sent to it, in capitals.
                        claimTypes:
                          type:
                            - array
                            - "null"
                          items:
                            type: string
                            enum:
                              - professional
                              - institutional
                              - dental
                          description: The claims that it takes. Null for all.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: By payer id.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-transfers:
    get:
      operationId: listPayerTransfers
      summary: List the files for payers' SFTP routes
      tags:
        - Payers
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: In either case.
        - schema:
            type: string
            enum:
              - queued
              - uploading
              - renaming
              - sent
              - uncertain
              - withdrawn
          in: query
          name: status
          required: false
          description: An `uncertain` file may have arrived, and waits for the operator.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - payerId
                        - type
                        - fileName
                        - status
                        - sentAt
                        - reason
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                          description: Of the batch, or of the response that our 999 answers.
                        payerId:
                          type: string
                        type:
                          type: string
                          enum:
                            - "837"
                            - "999"
                        fileName:
                          type: string
                          description: On the payer's server.
                        status:
                          type: string
                          enum:
                            - queued
                            - uploading
                            - renaming
                            - sent
                            - uncertain
                            - withdrawn
                          description: An `uncertain` file may have arrived, and waits for the operator.
                        sentAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                          description: When it became known to have arrived.
                        reason:
                          type:
                            - string
                            - "null"
                          description: Why it is uncertain, or why its rename was refused.
                      description: A file's way to a payer's server.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Newest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-transfers/{id}/confirm:
    post:
      operationId: confirmPayerTransfer
      summary: Say that the payer has a file
      tags:
        - Payers
      description: For an uncertain file that did arrive, or a queued one that was delivered by hand.
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: A file's way to a payer's server.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - payerId
                  - type
                  - fileName
                  - status
                  - sentAt
                  - reason
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                    description: Of the batch, or of the response that our 999 answers.
                  payerId:
                    type: string
                  type:
                    type: string
                    enum:
                      - "837"
                      - "999"
                  fileName:
                    type: string
                    description: On the payer's server.
                  status:
                    type: string
                    enum:
                      - queued
                      - uploading
                      - renaming
                      - sent
                      - uncertain
                      - withdrawn
                    description: An `uncertain` file may have arrived, and waits for the operator.
                  sentAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: When it became known to have arrived.
                  reason:
                    type:
                      - string
                      - "null"
                    description: Why it is uncertain, or why its rename was refused.
                description: A file's way to a payer's server.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such transfer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-transfers/{id}/retry:
    post:
      operationId: retryPayerTransfer
      summary: Upload an uncertain file again
      tags:
        - Payers
      description: For a file that the payer says it does not have. The same bytes go, and the route runs now.
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: A file's way to a payer's server.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - payerId
                  - type
                  - fileName
                  - status
                  - sentAt
                  - reason
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                    description: Of the batch, or of the response that our 999 answers.
                  payerId:
                    type: string
                  type:
                    type: string
                    enum:
                      - "837"
                      - "999"
                  fileName:
                    type: string
                    description: On the payer's server.
                  status:
                    type: string
                    enum:
                      - queued
                      - uploading
                      - renaming
                      - sent
                      - uncertain
                      - withdrawn
                    description: An `uncertain` file may have arrived, and waits for the operator.
                  sentAt:
                    type:
                      - string
                      - "null"
                    format: date-time
                    description: When it became known to have arrived.
                  reason:
                    type:
                      - string
                      - "null"
                    description: Why it is uncertain, or why its rename was refused.
                description: A file's way to a payer's server.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such transfer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: It is not uncertain, or claims were taken out of it.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-responses:
    post:
      operationId: createPayerResponse
      summary: Upload a payer's TA1, 999 or 277CA, or a zip of them (operator)
      tags:
        - Forwarding
      description: "Send the file as the multipart field `file`, or as the raw body. It is kept whatever it holds: a file that
        cannot be read or matched is not an HTTP error."
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: fileName
          required: false
          description: A name for the file.
        - schema:
            type: number
            minimum: 0
          in: query
          name: wait
          required: false
          description: Allowed as for a submission. The reply always waits.
      responses:
        "200":
          description: It is applied.
          content:
            application/json:
              schema:
                description: It is applied.
                anyOf:
                  - type: object
                    required:
                      - id
                      - status
                      - payerId
                      - fileName
                      - bytes
                      - sha256
                      - receivedAt
                      - types
                      - batchIds
                      - matched
                      - changed
                      - repeatedCount
                      - unmatchedCount
                      - warnings
                      - answerUrl
                      - unmatched
                      - repeated
                    properties:
                      id:
                        type: string
                        pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                      status:
                        type: string
                        enum:
                          - received
                          - applied
                          - unreadable
                        description: "`received`: it is kept, and a worker will apply it."
                      payerId:
                        type:
                          - string
                          - "null"
                      fileName:
                        type:
                          - string
                          - "null"
                      bytes:
                        type: integer
                      sha256:
                        type: string
                      receivedAt:
                        type: string
                        format: date-time
                      types:
                        type: array
                        items:
                          type: string
                          enum:
                            - ta1
                            - "999"
                            - 277ca
                        description: What it holds. A 997 counts as a 999.
                      batchIds:
                        type: array
                        items:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        description: The batches that it answers.
                      matched:
                        type: object
                        required:
                          - interchanges
                          - groups
                          - sets
                          - claims
                        properties:
                          interchanges:
                            type: integer
                          groups:
                            type: integer
                          sets:
                            type: integer
                          claims:
                            type: integer
                      changed:
                        type: object
                        required:
                          - accepted
                          - rejected
                          - refused
                        properties:
                          accepted:
                            type: integer
                          rejected:
                            type: integer
                          refused:
                            type: integer
                        description: Claims with a new verdict, and those that now wait for the operator.
                      repeatedCount:
                        type: integer
                        description: Its TA1s and sets that had come before, and changed nothing.
                      unmatchedCount:
                        type: integer
                      warnings:
                        type: array
                        items:
                          type: string
                        description: Faults that did not keep it from being applied.
                      answerUrl:
                        type:
                          - string
                          - "null"
                        description: Our 999, when it holds a 277CA.
                      unmatched:
                        type: array
                        items:
                          type: object
                          required:
                            - responseId
                            - number
                            - reason
                            - message
                            - candidates
                            - assignable
                            - assignedTo
                            - receivedAt
                            - dismissedAt
                          properties:
                            responseId:
                              type: string
                              pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                            number:
                              type: integer
                              description: Its place among the response's items, from 1.
                            reason:
                              type: string
                              enum:
                                - unreadable
                                - damaged
                                - unsupported
                                - test
                                - unknown_interchange
                                - unknown_group
                                - unknown_set
                                - unknown_provider
                                - unknown_claim
                                - ambiguous
                                - conflict
                                - no_verdict
                                - closed
                                - outdated
                            message:
                              type: string
                            batchId:
                              type: string
                              pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                            claimId:
                              type: string
                            isa13:
                              type: string
                            gs06:
                              type: string
                            st02:
                              type: string
                            bht03:
                              type: string
                            billingProviderId:
                              type: string
                            patientControlNumber:
                              type: string
                            clearinghouseTraceNumber:
                              type: string
                            payerClaimControlNumber:
                              type: string
                            codes:
                              type: array
                              items:
                                type: string
                              description: The payer's statuses, or the result of its TA1 or 999.
                            patientLastName:
                              type: string
                            patientFirstName:
                              type: string
                            memberId:
                              type: string
                            charge:
                              type: string
                            serviceFrom:
                              type: string
                            serviceTo:
                              type: string
                            candidates:
                              type: array
                              items:
                                type: object
                                required:
                                  - claimId
                                  - agrees
                                  - differs
                                  - partnerId
                                  - status
                                  - patientControlNumber
                                  - patientLastName
                                  - patientFirstName
                                  - memberId
                                  - charge
                                  - serviceFrom
                                  - serviceTo
                                properties:
                                  claimId:
                                    type: string
                                  agrees:
                                    type: array
                                    items:
                                      type: string
                                    description: "The details that speak for it, of: patientControlNumber, provider, patient, member, charge, dates."
                                  differs:
                                    type: array
                                    items:
                                      type: string
                                    description: Those that speak against it.
                                  partnerId:
                                    type: string
                                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                                  status:
                                    type: string
                                    enum:
                                      - accepted
                                      - rejected
                                      - forwarded
                                      - payer_accepted
                                      - payer_rejected
                                  patientControlNumber:
                                    type: string
                                  patientLastName:
                                    type:
                                      - string
                                      - "null"
                                  patientFirstName:
                                    type:
                                      - string
                                      - "null"
                                  memberId:
                                    type:
                                      - string
                                      - "null"
                                  charge:
                                    type:
                                      - string
                                      - "null"
                                    description: A decimal string, in dollars.
                                  serviceFrom:
                                    type:
                                      - string
                                      - "null"
                                  serviceTo:
                                    type:
                                      - string
                                      - "null"
                              description: The claims that it may be about, likeliest first.
                            assignable:
                              type: boolean
                              description: It holds a verdict, which the operator can assign to a claim.
                            assignedTo:
                              type:
                                - string
                                - "null"
                            receivedAt:
                              type: string
                              format: date-time
                            dismissedAt:
                              type:
                                - string
                                - "null"
                              format: date-time
                          description: Something in a payer's file that changed nothing, with the values by which the payer named it.
                        description: The first 100.
                      repeated:
                        type: boolean
                        description: These bytes had come before, and this is that response.
                  - type: object
                    required:
                      - items
                      - nextCursor
                    properties:
                      items:
                        type: array
                        items:
                          type: object
                          required:
                            - id
                            - status
                            - payerId
                            - fileName
                            - bytes
                            - sha256
                            - receivedAt
                            - types
                            - batchIds
                            - matched
                            - changed
                            - repeatedCount
                            - unmatchedCount
                            - warnings
                            - answerUrl
                            - unmatched
                            - repeated
                          properties:
                            id:
                              type: string
                              pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                            status:
                              type: string
                              enum:
                                - received
                                - applied
                                - unreadable
                              description: "`received`: it is kept, and a worker will apply it."
                            payerId:
                              type:
                                - string
                                - "null"
                            fileName:
                              type:
                                - string
                                - "null"
                            bytes:
                              type: integer
                            sha256:
                              type: string
                            receivedAt:
                              type: string
                              format: date-time
                            types:
                              type: array
                              items:
                                type: string
                                enum:
                                  - ta1
                                  - "999"
                                  - 277ca
                              description: What it holds. A 997 counts as a 999.
                            batchIds:
                              type: array
                              items:
                                type: string
                                pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                              description: The batches that it answers.
                            matched:
                              type: object
                              required:
                                - interchanges
                                - groups
                                - sets
                                - claims
                              properties:
                                interchanges:
                                  type: integer
                                groups:
                                  type: integer
                                sets:
                                  type: integer
                                claims:
                                  type: integer
                            changed:
                              type: object
                              required:
                                - accepted
                                - rejected
                                - refused
                              properties:
                                accepted:
                                  type: integer
                                rejected:
                                  type: integer
                                refused:
                                  type: integer
                              description: Claims with a new verdict, and those that now wait for the operator.
                            repeatedCount:
                              type: integer
                              description: Its TA1s and sets that had come before, and changed nothing.
                            unmatchedCount:
                              type: integer
                            warnings:
                              type: array
                              items:
                                type: string
                              description: Faults that did not keep it from being applied.
                            answerUrl:
                              type:
                                - string
                                - "null"
                              description: Our 999, when it holds a 277CA.
                            unmatched:
                              type: array
                              items:
                                type: object
                                required:
                                  - responseId
                                  - number
                                  - reason
                                  - message
                                  - candidates
                                  - assignable
                                  - assignedTo
                                  - receivedAt
                                  - dismissedAt
                                properties:
                                  responseId:
                                    type: string
                                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                                  number:
                                    type: integer
                                    description: Its place among the response's items, from 1.
                                  reason:
                                    type: string
                                    enum:
                                      - unreadable
                                      - damaged
                                      - unsupported
                                      - test
                                      - unknown_interchange
                                      - unknown_group
                                      - unknown_set
                                      - unknown_provider
                                      - unknown_claim
                                      - ambiguous
                                      - conflict
                                      - no_verdict
                                      - closed
                                      - outdated
                                  message:
                                    type: string
                                  batchId:
                                    type: string
                                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                                  claimId:
                                    type: string
                                  isa13:
                                    type: string
                                  gs06:
                                    type: string
                                  st02:
                                    type: string
                                  bht03:
                                    type: string
                                  billingProviderId:
                                    type: string
                                  patientControlNumber:
                                    type: string
                                  clearinghouseTraceNumber:
                                    type: string
                                  payerClaimControlNumber:
                                    type: string
                                  codes:
                                    type: array
                                    items:
                                      type: string
                                    description: The payer's statuses, or the result of its TA1 or 999.
                                  patientLastName:
                                    type: string
                                  patientFirstName:
                                    type: string
                                  memberId:
                                    type: string
                                  charge:
                                    type: string
                                  serviceFrom:
                                    type: string
                                  serviceTo:
                                    type: string
                                  candidates:
                                    type: array
                                    items:
                                      type: object
                                      required:
                                        - claimId
                                        - agrees
                                        - differs
                                        - partnerId
                                        - status
                                        - patientControlNumber
                                        - patientLastName
                                        - patientFirstName
                                        - memberId
                                        - charge
                                        - serviceFrom
                                        - serviceTo
                                      properties:
                                        claimId:
                                          type: string
                                        agrees:
                                          type: array
                                          items:
                                            type: string
                                          description: "The details that speak for it, of: patientControlNumber, provider, patient, member, charge, dates."
                                        differs:
                                          type: array
                                          items:
                                            type: string
                                          description: Those that speak against it.
                                        partnerId:
                                          type: string
                                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                                        status:
                                          type: string
                                          enum:
                                            - accepted
                                            - rejected
                                            - forwarded
                                            - payer_accepted
                                            - payer_rejected
                                        patientControlNumber:
                                          type: string
                                        patientLastName:
                                          type:
                                            - string
                                            - "null"
                                        patientFirstName:
                                          type:
                                            - string
                                            - "null"
                                        memberId:
                                          type:
                                            - string
                                            - "null"
                                        charge:
                                          type:
                                            - string
                                            - "null"
                                          description: A decimal string, in dollars.
                                        serviceFrom:
                                          type:
                                            - string
                                            - "null"
                                        serviceTo:
                                          type:
                                            - string
                                            - "null"
                                    description: The claims that it may be about, likeliest first.
                                  assignable:
                                    type: boolean
                                    description: It holds a verdict, which the operator can assign to a claim.
                                  assignedTo:
                                    type:
                                      - string
                                      - "null"
                                  receivedAt:
                                    type: string
                                    format: date-time
                                  dismissedAt:
                                    type:
                                      - string
                                      - "null"
                                    format: date-time
                                description: Something in a payer's file that changed nothing, with the values by which the payer named it.
                              description: The first 100.
                            repeated:
                              type: boolean
                              description: These bytes had come before, and this is that response.
                      nextCursor:
                        type:
                          - string
                          - "null"
                        description: Null on the last page.
                    description: "For a zip: its members, in its order."
        "400":
          description: The file is empty, or the request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The file is too large, also once unzipped, or a zip holds too many files.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: A zip is encrypted, nested, empty or damaged.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listPayerResponses
      summary: List payers' responses (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: payerId
          required: false
          description: One payer's only.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - status
                        - payerId
                        - fileName
                        - bytes
                        - sha256
                        - receivedAt
                        - types
                        - batchIds
                        - matched
                        - changed
                        - repeatedCount
                        - unmatchedCount
                        - warnings
                        - answerUrl
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        status:
                          type: string
                          enum:
                            - received
                            - applied
                            - unreadable
                          description: "`received`: it is kept, and a worker will apply it."
                        payerId:
                          type:
                            - string
                            - "null"
                        fileName:
                          type:
                            - string
                            - "null"
                        bytes:
                          type: integer
                        sha256:
                          type: string
                        receivedAt:
                          type: string
                          format: date-time
                        types:
                          type: array
                          items:
                            type: string
                            enum:
                              - ta1
                              - "999"
                              - 277ca
                          description: What it holds. A 997 counts as a 999.
                        batchIds:
                          type: array
                          items:
                            type: string
                            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                          description: The batches that it answers.
                        matched:
                          type: object
                          required:
                            - interchanges
                            - groups
                            - sets
                            - claims
                          properties:
                            interchanges:
                              type: integer
                            groups:
                              type: integer
                            sets:
                              type: integer
                            claims:
                              type: integer
                        changed:
                          type: object
                          required:
                            - accepted
                            - rejected
                            - refused
                          properties:
                            accepted:
                              type: integer
                            rejected:
                              type: integer
                            refused:
                              type: integer
                          description: Claims with a new verdict, and those that now wait for the operator.
                        repeatedCount:
                          type: integer
                          description: Its TA1s and sets that had come before, and changed nothing.
                        unmatchedCount:
                          type: integer
                        warnings:
                          type: array
                          items:
                            type: string
                          description: Faults that did not keep it from being applied.
                        answerUrl:
                          type:
                            - string
                            - "null"
                          description: Our 999, when it holds a 277CA.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Newest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-responses/{id}:
    get:
      operationId: getPayerResponse
      summary: Get a payer's response (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The response.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - status
                  - payerId
                  - fileName
                  - bytes
                  - sha256
                  - receivedAt
                  - types
                  - batchIds
                  - matched
                  - changed
                  - repeatedCount
                  - unmatchedCount
                  - warnings
                  - answerUrl
                  - unmatched
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                  status:
                    type: string
                    enum:
                      - received
                      - applied
                      - unreadable
                    description: "`received`: it is kept, and a worker will apply it."
                  payerId:
                    type:
                      - string
                      - "null"
                  fileName:
                    type:
                      - string
                      - "null"
                  bytes:
                    type: integer
                  sha256:
                    type: string
                  receivedAt:
                    type: string
                    format: date-time
                  types:
                    type: array
                    items:
                      type: string
                      enum:
                        - ta1
                        - "999"
                        - 277ca
                    description: What it holds. A 997 counts as a 999.
                  batchIds:
                    type: array
                    items:
                      type: string
                      pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                    description: The batches that it answers.
                  matched:
                    type: object
                    required:
                      - interchanges
                      - groups
                      - sets
                      - claims
                    properties:
                      interchanges:
                        type: integer
                      groups:
                        type: integer
                      sets:
                        type: integer
                      claims:
                        type: integer
                  changed:
                    type: object
                    required:
                      - accepted
                      - rejected
                      - refused
                    properties:
                      accepted:
                        type: integer
                      rejected:
                        type: integer
                      refused:
                        type: integer
                    description: Claims with a new verdict, and those that now wait for the operator.
                  repeatedCount:
                    type: integer
                    description: Its TA1s and sets that had come before, and changed nothing.
                  unmatchedCount:
                    type: integer
                  warnings:
                    type: array
                    items:
                      type: string
                    description: Faults that did not keep it from being applied.
                  answerUrl:
                    type:
                      - string
                      - "null"
                    description: Our 999, when it holds a 277CA.
                  unmatched:
                    type: array
                    items:
                      type: object
                      required:
                        - responseId
                        - number
                        - reason
                        - message
                        - candidates
                        - assignable
                        - assignedTo
                        - receivedAt
                        - dismissedAt
                      properties:
                        responseId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        number:
                          type: integer
                          description: Its place among the response's items, from 1.
                        reason:
                          type: string
                          enum:
                            - unreadable
                            - damaged
                            - unsupported
                            - test
                            - unknown_interchange
                            - unknown_group
                            - unknown_set
                            - unknown_provider
                            - unknown_claim
                            - ambiguous
                            - conflict
                            - no_verdict
                            - closed
                            - outdated
                        message:
                          type: string
                        batchId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        claimId:
                          type: string
                        isa13:
                          type: string
                        gs06:
                          type: string
                        st02:
                          type: string
                        bht03:
                          type: string
                        billingProviderId:
                          type: string
                        patientControlNumber:
                          type: string
                        clearinghouseTraceNumber:
                          type: string
                        payerClaimControlNumber:
                          type: string
                        codes:
                          type: array
                          items:
                            type: string
                          description: The payer's statuses, or the result of its TA1 or 999.
                        patientLastName:
                          type: string
                        patientFirstName:
                          type: string
                        memberId:
                          type: string
                        charge:
                          type: string
                        serviceFrom:
                          type: string
                        serviceTo:
                          type: string
                        candidates:
                          type: array
                          items:
                            type: object
                            required:
                              - claimId
                              - agrees
                              - differs
                              - partnerId
                              - status
                              - patientControlNumber
                              - patientLastName
                              - patientFirstName
                              - memberId
                              - charge
                              - serviceFrom
                              - serviceTo
                            properties:
                              claimId:
                                type: string
                              agrees:
                                type: array
                                items:
                                  type: string
                                description: "The details that speak for it, of: patientControlNumber, provider, patient, member, charge, dates."
                              differs:
                                type: array
                                items:
                                  type: string
                                description: Those that speak against it.
                              partnerId:
                                type: string
                                pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                              status:
                                type: string
                                enum:
                                  - accepted
                                  - rejected
                                  - forwarded
                                  - payer_accepted
                                  - payer_rejected
                              patientControlNumber:
                                type: string
                              patientLastName:
                                type:
                                  - string
                                  - "null"
                              patientFirstName:
                                type:
                                  - string
                                  - "null"
                              memberId:
                                type:
                                  - string
                                  - "null"
                              charge:
                                type:
                                  - string
                                  - "null"
                                description: A decimal string, in dollars.
                              serviceFrom:
                                type:
                                  - string
                                  - "null"
                              serviceTo:
                                type:
                                  - string
                                  - "null"
                          description: The claims that it may be about, likeliest first.
                        assignable:
                          type: boolean
                          description: It holds a verdict, which the operator can assign to a claim.
                        assignedTo:
                          type:
                            - string
                            - "null"
                        receivedAt:
                          type: string
                          format: date-time
                        dismissedAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                      description: Something in a payer's file that changed nothing, with the values by which the payer named it.
                    description: The first 100.
                description: The response.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such response.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-responses/{id}/file:
    get:
      operationId: getPayerResponseFile
      summary: Download a response, byte for byte (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The file.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such response.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-responses/{id}/999:
    get:
      operationId: getPayerResponseAnswer
      summary: Download our 999 for a response (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The file.
          content:
            application/edi-x12:
              schema:
                type: string
                format: binary
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: None is due.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-responses/unmatched:
    get:
      operationId: listUnmatchedItems
      summary: List what payers said that could not be applied (operator)
      tags:
        - Forwarding
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: responseId
          required: false
        - schema:
            type: boolean
            default: false
          in: query
          name: dismissed
          required: false
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - responseId
                        - number
                        - reason
                        - message
                        - candidates
                        - assignable
                        - assignedTo
                        - receivedAt
                        - dismissedAt
                      properties:
                        responseId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        number:
                          type: integer
                          description: Its place among the response's items, from 1.
                        reason:
                          type: string
                          enum:
                            - unreadable
                            - damaged
                            - unsupported
                            - test
                            - unknown_interchange
                            - unknown_group
                            - unknown_set
                            - unknown_provider
                            - unknown_claim
                            - ambiguous
                            - conflict
                            - no_verdict
                            - closed
                            - outdated
                        message:
                          type: string
                        batchId:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        claimId:
                          type: string
                        isa13:
                          type: string
                        gs06:
                          type: string
                        st02:
                          type: string
                        bht03:
                          type: string
                        billingProviderId:
                          type: string
                        patientControlNumber:
                          type: string
                        clearinghouseTraceNumber:
                          type: string
                        payerClaimControlNumber:
                          type: string
                        codes:
                          type: array
                          items:
                            type: string
                          description: The payer's statuses, or the result of its TA1 or 999.
                        patientLastName:
                          type: string
                        patientFirstName:
                          type: string
                        memberId:
                          type: string
                        charge:
                          type: string
                        serviceFrom:
                          type: string
                        serviceTo:
                          type: string
                        candidates:
                          type: array
                          items:
                            type: object
                            required:
                              - claimId
                              - agrees
                              - differs
                              - partnerId
                              - status
                              - patientControlNumber
                              - patientLastName
                              - patientFirstName
                              - memberId
                              - charge
                              - serviceFrom
                              - serviceTo
                            properties:
                              claimId:
                                type: string
                              agrees:
                                type: array
                                items:
                                  type: string
                                description: "The details that speak for it, of: patientControlNumber, provider, patient, member, charge, dates."
                              differs:
                                type: array
                                items:
                                  type: string
                                description: Those that speak against it.
                              partnerId:
                                type: string
                                pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                              status:
                                type: string
                                enum:
                                  - accepted
                                  - rejected
                                  - forwarded
                                  - payer_accepted
                                  - payer_rejected
                              patientControlNumber:
                                type: string
                              patientLastName:
                                type:
                                  - string
                                  - "null"
                              patientFirstName:
                                type:
                                  - string
                                  - "null"
                              memberId:
                                type:
                                  - string
                                  - "null"
                              charge:
                                type:
                                  - string
                                  - "null"
                                description: A decimal string, in dollars.
                              serviceFrom:
                                type:
                                  - string
                                  - "null"
                              serviceTo:
                                type:
                                  - string
                                  - "null"
                          description: The claims that it may be about, likeliest first.
                        assignable:
                          type: boolean
                          description: It holds a verdict, which the operator can assign to a claim.
                        assignedTo:
                          type:
                            - string
                            - "null"
                        receivedAt:
                          type: string
                          format: date-time
                        dismissedAt:
                          type:
                            - string
                            - "null"
                          format: date-time
                      description: Something in a payer's file that changed nothing, with the values by which the payer named it.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Oldest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-responses/{id}/dismiss:
    post:
      operationId: dismissUnmatchedItems
      summary: Take a response's unmatched items off the list (operator)
      tags:
        - Forwarding
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                number:
                  type: integer
                  minimum: 1
                  maximum: 999999999
                  description: One item of the response.
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: How many items left the list. They are kept.
          content:
            application/json:
              schema:
                type: object
                required:
                  - dismissed
                properties:
                  dismissed:
                    type: integer
                description: How many items left the list. They are kept.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such response.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/payer-responses/{id}/assign:
    post:
      operationId: assignUnmatchedItem
      summary: Apply an unmatched item to a claim (operator)
      tags:
        - Forwarding
      description: The item leaves the list. A rejection then stands, whatever the dates of the payer's other answers.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - number
                - claimId
              properties:
                number:
                  type: integer
                  minimum: 1
                  maximum: 999999999
                  description: One item of the response.
                claimId:
                  type: string
                  pattern: ^[A-Z0-9]{1,20}$
              additionalProperties: false
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: path
          name: id
          required: true
      responses:
        "200":
          description: The claim as it now stands.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Claim"
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: No such response or item, or no such accepted production claim.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The item holds no verdict or was assigned to another claim, or the claim did not go to that payer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/audit:
    get:
      operationId: listAudit
      summary: Search the record of who read or changed what
      tags:
        - Audit
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: partnerId
          required: false
          description: Done by this partner, or to it or its data.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: keyId
          required: false
          description: Done with this API key or SFTP login.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: action
          required: false
          description: Such as `getSubmissionFile`.
        - schema:
            type: string
            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
          in: query
          name: submissionId
          required: false
          description: Touched this submission, or one of its claims or acknowledgments.
        - schema:
            type: string
            pattern: ^[^\u0000]*$
            maxLength: 500
          in: query
          name: claimId
          required: false
          description: Showed this claim, or touched its submission as a whole.
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: At or after this ISO 8601 time, or on or after this day.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: At or before this ISO 8601 time, or on or before this day.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the previous page.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - nextCursor
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - at
                        - action
                        - result
                        - actor
                        - target
                        - partnerIds
                        - submissionIds
                        - claimIds
                        - otherIds
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        at:
                          type: string
                          format: date-time
                        action:
                          type: string
                          description: A route's operation id, also for the command that does the same; or `sftp…`.
                        result:
                          type:
                            - string
                            - "null"
                          enum:
                            - done
                            - refused
                            - failed
                            - null
                          description: Null for a change that is under way, or was cut short.
                        actor:
                          type: object
                          required:
                            - via
                            - keyId
                            - partnerId
                            - origin
                          properties:
                            via:
                              type: string
                              enum:
                                - http
                                - sftp
                                - command
                            keyId:
                              type:
                                - string
                                - "null"
                              pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                              description: The API key or the SFTP login.
                            partnerId:
                              type:
                                - string
                                - "null"
                              pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                              description: Null for the operator.
                            origin:
                              type:
                                - string
                                - "null"
                              description: The client's address, or the account that ran the command.
                        target:
                          type:
                            - string
                            - "null"
                          description: The roster or the release of codes.
                        partnerIds:
                          type: array
                          items:
                            type: string
                            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        submissionIds:
                          type: array
                          items:
                            type: string
                            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                        claimIds:
                          type: array
                          items:
                            type: string
                        otherIds:
                          type: array
                          items:
                            type: string
                            pattern: ^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
                          description: Keys, logins, acknowledgments and the like.
                  nextCursor:
                    type:
                      - string
                      - "null"
                    description: Null on the last page.
                description: Newest first.
        "401":
          description: No key, or one that is unknown or revoked.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The partner sends too many requests, or has too many open. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The database is not available. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other problem.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
servers:
  - url: /
security:
  - key: []
tags:
  - name: Submissions
    description: Claim files and their answers.
  - name: Mailbox
    description: A partner's acknowledgments, in the order in which they were made.
  - name: Claims
    description: The claims of all submissions.
  - name: Figures
    description: For dashboards. A partner sees only its own.
  - name: Validations
    description: Dry runs.
  - name: Webhooks
    description: A partner's endpoints, and what was sent to them.
  - name: Rules
    description: What claims are judged by.
  - name: Code sets
    description: The imported code lists. For the operator.
  - name: Rosters
    description: Payers' lists of providers and members. For the operator.
  - name: Partners
    description: Who may send files. For the operator, unless a route says otherwise.
  - name: Forwarding
    description: Batches for payers, and their responses. For the operator.
  - name: Payers
    description: Payers' settings and SFTP routes. For the operator.
  - name: Audit
    description: Who read or changed what. For the operator.
  - name: Health
    description: For load balancers. No key is needed.
