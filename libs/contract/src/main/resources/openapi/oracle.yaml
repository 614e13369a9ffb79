---
openapi: 3.1.0
tags:
- name: answers
- name: labs
components:
  schemas:
    Arrivals:
      type: object
      properties:
        orders:
          type: integer
          format: int32
      required:
      - orders
    GivenAnswer:
      type: object
      properties:
        id:
          type:
          - string
          - "null"
        value:
          type:
          - string
          - "null"
        kind:
          $ref: "#/components/schemas/Kind"
        sequence:
          type:
          - integer
          - "null"
          format: int32
        reason:
          type:
          - string
          - "null"
        check:
          type:
          - string
          - "null"
    GivenAnswers:
      type: object
      properties:
        answers:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/GivenAnswer"
    HeldResult:
      type: object
      properties:
        number:
          type: integer
          format: int64
        lab:
          type: string
        reference:
          type: string
        campaignId:
          type:
          - string
          - "null"
        id:
          type:
          - string
          - "null"
        code:
          type: string
        status:
          type: string
        reading:
          type: string
        reason:
          type: string
        receivedAt:
          type: string
        suspended:
          type: boolean
        results:
          type: array
          items:
            type: string
        sequence:
          type: integer
          format: int32
      required:
      - number
      - lab
      - reference
      - code
      - status
      - reading
      - reason
      - receivedAt
      - suspended
      - results
      - sequence
    Kind:
      type: string
      description: "One of result, correction, retraction, failure. A later release\
        \ may add more."
    LabCheck:
      type: object
      properties:
        lab:
          type: string
        reachable:
          type: boolean
        detail:
          type: string
        results:
          type: array
          items:
            $ref: "#/components/schemas/Result"
      required:
      - lab
      - reachable
      - detail
      - results
    PageHeldResult:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/HeldResult"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PagePendingQuery:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PendingQuery"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PageRecordedResult:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RecordedResult"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PendingQuery:
      type: object
      properties:
        id:
          type: string
        campaignId:
          type: string
        orderId:
          type: string
        attempt:
          type: integer
          format: int32
        reference:
          type: string
        round:
          type: integer
          format: int32
        low:
          type: number
        high:
          type: number
        passOrFail:
          type: boolean
        reason:
          type: string
        identifiers:
          type: object
          additionalProperties:
            type: string
        sides:
          type: object
          additionalProperties:
            type: string
        campaignName:
          type:
          - string
          - "null"
        dueAt:
          type:
          - string
          - "null"
        check:
          type:
          - string
          - "null"
      required:
      - id
      - campaignId
      - orderId
      - attempt
      - reference
      - round
      - low
      - high
      - passOrFail
      - reason
      - identifiers
      - sides
    Receipt:
      type: object
      properties:
        recorded:
          type: integer
          format: int32
        repeated:
          type: integer
          format: int32
      required:
      - recorded
      - repeated
    RecordedResult:
      type: object
      properties:
        test:
          $ref: "#/components/schemas/PendingQuery"
        value:
          type: string
        sequence:
          type: integer
          format: int32
        by:
          type: string
        at:
          type: string
        byHand:
          type: boolean
      required:
      - test
      - value
      - sequence
      - by
      - at
      - byHand
    Result:
      type: object
      properties:
        reference:
          type: string
        code:
          type: string
        part:
          type: string
        status:
          type: string
        reading:
          type: string
        names:
          type: array
          items:
            type: string
        meaning:
          type: string
      required:
      - reference
      - code
      - part
      - status
      - reading
      - names
      - meaning
    StoredTruth:
      type: object
      properties:
        id:
          type: string
      required:
      - id
    ProblemDetails:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
      required:
      - type
      - title
      - status
      - detail
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: "A static token, or an OIDC access token. Under assay up with no\
        \ sign-in set up, assay token prints it."
paths:
  /api/v1/campaigns/{id}:
    get:
      summary: Count the orders that have arrived
      operationId: countArrivals
      tags:
      - answers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Arrivals"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator, lab."
  /api/v1/campaigns/{id}/answer-sheet:
    post:
      summary: Hand in answers as a table
      description: "The body is CSV, TSV or xlsx with the columns id and value.  Roles:\
        \ coordinator, lab."
      operationId: recordAnswerSheet
      tags:
      - answers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: correct
        in: query
        description: "Mark the answers as corrections, which replace earlier ones."
        schema:
          type: boolean
          default: false
      - name: reason
        in: query
        description: "Why the answers are corrected, for the history. Default: none."
        schema:
          type: string
      - name: encoding
        in: query
        description: "The encoding of a sheet that is text. Default: by its content."
        schema:
          type: string
      - name: name
        in: query
        description: "What messages call the sheet. On the command line, its file's\
          \ name. Default: the sheet."
        schema:
          type: string
          default: the sheet
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      x-group-parameters: true
  /api/v1/campaigns/{id}/answers:
    post:
      summary: Hand in answers
      description: "All are stored before the reply, or none is. A repeat is ignored.\
        \ Roles: coordinator, lab."
      operationId: recordAnswers
      tags:
      - answers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GivenAnswers"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/campaigns/{id}/orders:
    get:
      summary: "List the unanswered orders, most useful first"
      operationId: listPendingOrders
      tags:
      - answers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: integer
          format: int64
          default: 0
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 1000
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePendingQuery"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator, lab."
  /api/v1/held-results:
    get:
      summary: "List the labs' results that do not count as answers, and need a person"
      operationId: listHeldResults
      tags:
      - answers
      parameters:
      - name: after
        in: query
        schema:
          type: integer
          format: int64
          default: 0
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 1000
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageHeldResult"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator, lab."
  /api/v1/held-results/{number}/dismiss:
    post:
      summary: Take a result off that list. It stays on record
      operationId: dismissHeldResult
      tags:
      - answers
      parameters:
      - name: number
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "204":
          description: Done
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: coordinator, lab."
  /api/v1/labs:
    get:
      summary: List the labs that a campaign can name
      operationId: listLabs
      tags:
      - answers
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: string
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator, lab, service."
  /api/v1/labs/{name}/check:
    post:
      summary: See whether a lab can be reached and signed in to
      description: "Nothing is ordered or stored. A body is a sample result, and the\
        \ reply says how it would be read. Roles: coordinator, lab."
      operationId: checkLab
      tags:
      - labs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: false
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LabCheck"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/labs/{name}/orders:
    get:
      summary: "List a lab's unanswered orders of all campaigns, oldest first"
      operationId: listLabOrders
      tags:
      - answers
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: integer
          format: int64
          default: 0
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 1000
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePendingQuery"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator, lab."
  /api/v1/labs/{name}/recorded:
    get:
      summary: "List a lab's answered orders, the last recorded first"
      description: "The search is of item, reference, identifiers and campaign. Roles:\
        \ viewer, coordinator, lab."
      operationId: listRecordedResults
      tags:
      - answers
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: integer
          format: int64
          default: 0
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 1000
      - name: search
        in: query
        schema:
          type: string
          default: ""
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageRecordedResult"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/labs/{name}/results:
    post:
      summary: "Take a lab's results, signed by the Standard Webhooks scheme"
      description: They are stored before the reply.
      operationId: receiveLabResults
      tags:
      - labs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: webhook-id
        in: header
        schema:
          type: string
          default: ""
      - name: webhook-signature
        in: header
        schema:
          type: string
          default: ""
      - name: webhook-timestamp
        in: header
        schema:
          type: string
          default: ""
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "204":
          description: Done
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/truth-sheets:
    post:
      summary: "Store the same from a table in CSV, TSV or xlsx"
      operationId: storeTruthSheet
      tags:
      - answers
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredTruth"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: coordinator."
  /api/v1/truths:
    post:
      summary: Store what the simulated lab is to answer
      operationId: storeTruth
      tags:
      - answers
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GivenAnswers"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredTruth"
        "401":
          description: "A token is needed, or is not valid"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: coordinator."
info:
  title: Assay oracle
  version: "1"
security:
- token: []
- {}
