asyncapi: 3.0.0
info:
  title: Assay events
  version: '1'
  description: |
    Every record is a CloudEvent 1.0 in binary mode, with JSON data, keyed by campaign id and under 1 MB.
    Delivery is at least once and in any order, so a consumer must be idempotent. It must also ignore fields and
    types that it does not know. These topics are between Assay's own services, and a lab has two of its own. The planner
    also reads the oracle's log by HTTP, so a lost record is only a late one.
defaultContentType: application/json

channels:
  queryRequests:
    address: assay.query-requests
    messages:
      ordersPlaced: {$ref: '#/components/messages/OrdersPlaced'}
      ordersCancelled: {$ref: '#/components/messages/OrdersCancelled'}
      campaignDeleted: {$ref: '#/components/messages/CampaignDeleted'}
  queryResults:
    address: assay.query-results
    messages:
      answersRecorded: {$ref: '#/components/messages/AnswersRecorded'}
      ordersRefused: {$ref: '#/components/messages/OrdersRefused'}
  planning:
    address: assay.planning
    messages:
      planningRequested: {$ref: '#/components/messages/PlanningRequested'}
  previews:
    address: assay.previews
    messages:
      previewRequested: {$ref: '#/components/messages/PreviewRequested'}
  finalStates:
    address: assay.final-states
    messages:
      finalStateReached: {$ref: '#/components/messages/FinalStateReached'}
  solutions:
    address: assay.solutions
    messages:
      solutionFound: {$ref: '#/components/messages/SolutionFound'}
      roundingFailed: {$ref: '#/components/messages/RoundingFailed'}
  labOrders:
    address: assay.lab.{lab}.orders
    description: For a lab of the type kafka. docs/labs.md has its messages.
    parameters: {lab: {}}
  labResults:
    address: assay.lab.{lab}.results
    parameters: {lab: {}}
  deadLetters:
    address: assay.dead-letters
    description: Records that could not be handled, with the headers dead-letter-topic, dead-letter-place and dead-letter-reason.

operations:
  takeOrders: {action: receive, channel: {$ref: '#/channels/queryRequests'}, summary: The oracle takes orders.}
  giveAnswers: {action: send, channel: {$ref: '#/channels/queryResults'}, summary: The oracle gives answers.}

components:
  messages:
    OrdersPlaced:
      name: dev.assay.orders.placed
      summary: Tests to be done. Do each pair of orderId and attempt once, however often it comes.
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        type: object
        required: [campaignId, lab, orders]
        properties:
          campaignId: {$ref: '#/components/schemas/id'}
          lab:
            type: object
            required: [name]
            properties:
              name: {type: string}
              simulation:
                type: object
                description: For the simulated lab alone.
              passValidMillis: {type: integer, description: 'How long a pass holds, if not for ever.'}
              campaignName: {type: string, description: For the lab's page.}
          orders: {type: array, items: {$ref: '#/components/schemas/order'}}
    OrdersCancelled:
      name: dev.assay.orders.cancelled
      summary: These attempts, and earlier ones, are no longer needed. This may overtake the order.
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        type: object
        required: [campaignId, orders]
        properties:
          campaignId: {$ref: '#/components/schemas/id'}
          orders:
            type: array
            items:
              type: object
              required: [orderId, attempt]
              properties:
                orderId: {$ref: '#/components/schemas/id'}
                attempt: {$ref: '#/components/schemas/ordinal'}
    CampaignDeleted:
      name: dev.assay.campaign.deleted
      summary: Erase the campaign, but keep its id, and take no order of it again.
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        type: object
        required: [campaignId]
        properties:
          campaignId: {$ref: '#/components/schemas/id'}
    AnswersRecorded:
      name: dev.assay.answers.recorded
      summary: A page of a campaign's log at the oracle. In the order of the pages, an item's last entry stands.
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        type: object
        required: [campaignId, answers]
        properties:
          campaignId: {$ref: '#/components/schemas/id'}
          after: {type: integer, description: 'The place of the page before, or 0.'}
          place: {type: integer, description: Rises from page to page. An event of version 0.2.0 has neither.}
          answers: {$ref: '#/components/schemas/answers'}
    OrdersRefused:
      name: dev.assay.orders.refused
      summary: The oracle cannot serve this campaign, which then fails with the reason.
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        type: object
        required: [campaignId, reason]
        properties:
          campaignId: {$ref: '#/components/schemas/id'}
          reason: {type: string}
    PlanningRequested:
      name: dev.assay.planning.requested
      headers: {$ref: '#/components/schemas/headers'}
      payload: {$ref: '#/components/schemas/versioned'}
    PreviewRequested:
      name: dev.assay.preview.requested
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        type: object
        required: [campaignId]
        properties:
          campaignId: {$ref: '#/components/schemas/id', description: The preview's own id.}
    FinalStateReached:
      name: dev.assay.final-state.reached
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        allOf: [{$ref: '#/components/schemas/versioned'}]
        required: [state]
        properties:
          state: {$ref: '#/components/schemas/payload'}
          settled: {$ref: '#/components/schemas/payload', description: 'The solution, if there is nothing left to solve.'}
    SolutionFound:
      name: dev.assay.solution.found
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        allOf: [{$ref: '#/components/schemas/versioned'}]
        required: [solution]
        properties:
          solution: {$ref: '#/components/schemas/payload'}
    RoundingFailed:
      name: dev.assay.rounding.failed
      headers: {$ref: '#/components/schemas/headers'}
      payload:
        allOf: [{$ref: '#/components/schemas/versioned'}]
        required: [reason]
        properties:
          reason: {type: string}

  schemas:
    id: {type: string, pattern: '^[A-Za-z0-9_-]{1,64}$'}
    ordinal: {type: integer, minimum: 1}
    headers:
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type]
      properties:
        ce_specversion: {const: '1.0'}
        ce_id: {type: string}
        ce_source: {type: string}
        ce_type: {type: string, description: The message's name.}
        ce_time: {type: string, format: date-time}
        content-type: {const: application/json}
    order:
      type: object
      required: [orderId, attempt, itemId, round, position, low, high, p, passOrFail, reason]
      properties:
        orderId: {$ref: '#/components/schemas/id'}
        attempt: {$ref: '#/components/schemas/ordinal'}
        itemId: {type: string}
        round: {$ref: '#/components/schemas/ordinal'}
        position: {$ref: '#/components/schemas/ordinal', description: 'In the campaign; within a round, the most useful come first.'}
        low: {type: number}
        high: {type: number}
        p: {type: number}
        passOrFail: {type: boolean}
        identifiers: {type: object, additionalProperties: {type: string}, description: 'Such as patient and specimen.'}
        sides: {type: object, additionalProperties: {type: string}, description: 'Names by role, such as donor and recipient.'}
        dueAt: {type: string, description: When this attempt is overdue.}
        distribution:
          type: object
          description: In place of p, where the problem states one. It has mean and sd, or outcomes.
          properties:
            mean: {type: number}
            sd: {type: number}
            outcomes: {type: array, items: {type: object, required: [value, p], properties: {value: {type: number}, p: {type: number}}}}
        reason: {type: string}
    answers: {type: array, items: {$ref: '#/components/schemas/answer'}}
    answer:
      type: object
      required: [orderId, attempt, sequence, kind, by, at]
      properties:
        orderId: {$ref: '#/components/schemas/id'}
        itemId: {type: string}
        source: {type: string, description: 'Where it comes from, if that is another run or the known results.'}
        attempt: {type: integer, minimum: 0, description: 'For a retraction or failure, the last attempt that will give no value. It is 0 for a result from elsewhere.'}
        sequence: {$ref: '#/components/schemas/ordinal', description: Rises with each entry of the order, across attempts.}
        kind: {enum: [result, correction, retraction, failure]}
        value: {type: string, description: 'A decimal within the range, or pass or fail. For a result or correction.'}
        reason: {type: string, description: Why a person corrected or retracted it.}
        doubt:
          type: object
          description: On a retraction or failure, if the answer is suspended. It stands until a later entry has none.
          required: [reason, results, aged]
          properties:
            reason: {type: string}
            results: {type: array, items: {type: string}, description: 'What has been said of the test, a line each.'}
            aged: {type: boolean, description: Whether only its age speaks against the pass.}
            remediable: {type: boolean, description: 'Whether a test would settle it, in a campaign that has not ordered one.'}
        by: {type: string}
        at: {type: string, format: date-time}
    versioned:
      type: object
      description: Void once the campaign has moved past this version.
      required: [campaignId, version]
      properties:
        campaignId: {$ref: '#/components/schemas/id'}
        version: {$ref: '#/components/schemas/ordinal'}
    payload:
      type: object
      description: Without inline, the bytes are at the planner's /internal/payloads/{campaignId}/{sha256}.
      required: [sha256]
      properties:
        sha256: {type: string, pattern: '^[0-9a-f]{64}$'}
        inline: {type: string, contentEncoding: base64}
