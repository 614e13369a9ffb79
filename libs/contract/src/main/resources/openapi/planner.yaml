---
openapi: 3.1.0
tags:
- name: campaigns
- name: operations
- name: previews
- name: programmes
components:
  schemas:
    Approval:
      type: object
      properties:
        version:
          type: integer
          format: int64
        without:
          type:
          - array
          - "null"
          items:
            type: string
      required:
      - version
    Asked:
      type: object
      properties:
        id:
          type: string
        check:
          type:
          - string
          - "null"
        round:
          type: integer
          format: int32
        value:
          type:
          - number
          - "null"
        outcome:
          type:
          - string
          - "null"
        reason:
          type: string
        well:
          type:
          - string
          - "null"
      required:
      - id
      - round
      - reason
    CampaignStatus:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        state:
          type: string
        family:
          type: string
        oracle:
          type: string
        simulated:
          type: boolean
        after:
          type:
          - string
          - "null"
        programme:
          type:
          - string
          - "null"
        options:
          type: object
          additionalProperties:
            type: string
        createdAt:
          type: string
        rounds:
          type: integer
          format: int32
        queryCount:
          type: integer
          format: int32
        orderCount:
          type: integer
          format: int32
        queryCost:
          type: number
        openQueries:
          type: integer
          format: int32
        overdueQueries:
          type: integer
          format: int32
        suspendedQueries:
          type: integer
          format: int32
        needlessQueries:
          type: integer
          format: int32
        lateAnswers:
          type: integer
          format: int32
        lateValue:
          type:
          - number
          - "null"
        late:
          $ref: "#/components/schemas/Worth"
        lockedInDoubt:
          type: array
          items:
            type: string
        exchangesInDoubt:
          type: array
          items:
            type: string
        struckOut:
          type: array
          items:
            type: string
        transplanted:
          type: array
          items:
            type: string
        awaitingApproval:
          type: boolean
        stopped:
          type: boolean
        revisions:
          type: integer
          format: int32
        value:
          type: number
        upperBound:
          type:
          - number
          - "null"
        goal:
          $ref: "#/components/schemas/Goal"
        transplants:
          type:
          - integer
          - "null"
          format: int32
        levels:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/LevelResult"
        stopReason:
          type:
          - string
          - "null"
        failure:
          type:
          - string
          - "null"
        warnings:
          type: array
          items:
            type: string
        progress:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Round"
        forecast:
          $ref: "#/components/schemas/Forecast"
        learned:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/GroupEffect"
      required:
      - id
      - name
      - state
      - family
      - oracle
      - simulated
      - options
      - createdAt
      - rounds
      - queryCount
      - orderCount
      - queryCost
      - openQueries
      - overdueQueries
      - suspendedQueries
      - needlessQueries
      - lateAnswers
      - lockedInDoubt
      - exchangesInDoubt
      - struckOut
      - transplanted
      - awaitingApproval
      - stopped
      - revisions
      - value
      - warnings
    ChainEnd:
      type: object
      properties:
        altruist:
          type: string
        chain:
          type: integer
          format: int32
        donor:
          type: string
        to:
          type: string
      required:
      - altruist
      - chain
      - donor
      - to
    Changed:
      type: object
      properties:
        person:
          type: string
        changes:
          type: array
          items:
            type: string
      required:
      - person
      - changes
    Cohort:
      type: object
      properties:
        name:
          type: string
        transplants:
          type: integer
          format: int32
        stillWaiting:
          type: integer
          format: int32
        medianWaitDays:
          type:
          - integer
          - "null"
          format: int64
      required:
      - name
      - transplants
      - stillWaiting
    CompatiblePair:
      type: object
      properties:
        recipient:
          type: string
        donor:
          type:
          - string
          - "null"
        reason:
          type: string
      required:
      - recipient
      - reason
    DeadLetter:
      type: object
      properties:
        id:
          type: string
        at:
          type: string
        topic:
          type: string
        key:
          type: string
        type:
          type: string
        reason:
          type: string
        data:
          type: string
      required:
      - id
      - at
      - topic
      - key
      - type
      - reason
      - data
    Entry:
      type: object
      properties:
        at:
          type: string
        event:
          $ref: "#/components/schemas/Event"
        id:
          type: string
        value:
          type: string
        number:
          type: integer
          format: int32
        attempt:
          type: integer
          format: int32
        by:
          type: string
        reason:
          type: string
        earlier:
          type: string
      required:
      - at
      - event
      - id
      - value
      - number
      - attempt
      - by
      - reason
      - earlier
    Event:
      type: string
      description: "One of submitted, option, known, expired, approved, declined,\
        \ chosen, ordered, retried, abandoned, cancelled, withdrawn, left, departed,\
        \ decided, reinstated, locked, unlocked, fell-through, transplanted, donated,\
        \ undone, amended, widened, stopped, resumed, continued, result, correction,\
        \ retraction, failure, shared, plan, bound, selected, superseded, acknowledged.\
        \ A later release may add more."
    ExchangeNumbers:
      type: object
      properties:
        cycles:
          type: array
          items:
            type: integer
            format: int32
        chains:
          type: array
          items:
            type: integer
            format: int32
        lastCycle:
          type: integer
          format: int32
        lastChain:
          type: integer
          format: int32
      required:
      - cycles
      - chains
      - lastCycle
      - lastChain
    Explanation:
      type: object
      properties:
        revision:
          type: integer
          format: int32
        simulated:
          type: boolean
        subjects:
          type: array
          items:
            $ref: "#/components/schemas/Subject"
      required:
      - revision
      - simulated
      - subjects
    Failure:
      type: object
      properties:
        kind:
          type: string
        reason:
          type: string
        count:
          type: integer
          format: int32
      required:
      - kind
      - reason
      - count
    Fallback:
      type: object
      properties:
        cycle:
          type: integer
          format: int32
        transplants:
          type: array
          items:
            $ref: "#/components/schemas/Transplant"
      required:
      - cycle
      - transplants
    Forecast:
      type: object
      properties:
        value:
          $ref: "#/components/schemas/Spread"
        bestPossible:
          $ref: "#/components/schemas/Spread"
      required:
      - value
      - bestPossible
    Goal:
      type: object
      properties:
        sense:
          type: string
        scale:
          type: string
        limited:
          type: boolean
      required:
      - sense
      - scale
      - limited
    GroupEffect:
      type: object
      properties:
        kind:
          type: string
        name:
          type: string
        answers:
          type: integer
          format: int32
        of:
          type: string
        change:
          type: number
        check:
          type:
          - string
          - "null"
      required:
      - kind
      - name
      - answers
      - of
      - change
    History:
      type: object
      properties:
        format:
          type: string
        entries:
          type: array
          items:
            $ref: "#/components/schemas/Entry"
      required:
      - format
      - entries
    Impact:
      type: object
      properties:
        who:
          type: array
          items:
            type: string
        items:
          type: integer
          format: int32
        cancelled:
          type: array
          items:
            type: string
        broken:
          type: array
          items:
            type: string
      required:
      - who
      - items
      - cancelled
      - broken
    LevelResult:
      type: object
      properties:
        name:
          type: string
        value:
          type: number
        bound:
          type: number
      required:
      - name
      - value
      - bound
    Listing:
      type: object
      properties:
        side:
          type: string
        name:
          type: string
        cells:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
      required:
      - side
      - name
      - cells
    NamedFile:
      type: object
      properties:
        name:
          type: string
        content:
          type: string
          format: byte
      required:
      - name
      - content
    Need:
      type: object
      properties:
        campaignId:
          type: string
        name:
          type: string
        simulated:
          type: boolean
        kind:
          type: string
        number:
          type: integer
          format: int32
        alarm:
          type:
          - string
          - "null"
      required:
      - campaignId
      - name
      - simulated
      - kind
      - number
    Offered:
      type: object
      properties:
        run:
          type: integer
          format: int32
        campaignId:
          type: string
        transplants:
          type: array
          items:
            type: string
        state:
          type: string
        note:
          type: string
      required:
      - run
      - campaignId
      - transplants
      - state
      - note
    Origin:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        madeAt:
          type: string
      required:
      - id
      - name
      - madeAt
    PageCampaignStatus:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CampaignStatus"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PageDeadLetter:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/DeadLetter"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PageNeed:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Need"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PageProgrammeEvent:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ProgrammeEvent"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PageQueryView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/QueryView"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PageRegistered:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Registered"
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    PageString:
      type: object
      properties:
        items:
          type: array
          items:
            type: string
        next:
          type:
          - integer
          - "null"
          format: int64
      required:
      - items
    Part:
      type: object
      properties:
        name:
          type: string
        items:
          type: array
          items:
            type: string
        why:
          type: string
      required:
      - name
      - items
      - why
    Patient:
      type: object
      properties:
        name:
          type: string
        cpra:
          type: string
        bloodGroup:
          type: string
        centre:
          type: string
        daysWaited:
          type: integer
          format: int64
        donor:
          type: string
        day:
          type: string
      required:
      - name
      - cpra
      - bloodGroup
      - centre
      - daysWaited
      - donor
      - day
    PeriodReport:
      type: object
      properties:
        programme:
          type: string
        simulated:
          type: boolean
        from:
          type:
          - string
          - "null"
        to:
          type:
          - string
          - "null"
        runs:
          type: integer
          format: int32
        transplants:
          type: integer
          format: int32
        giftsToWaitingList:
          type: integer
          format: int32
        stillWaiting:
          type: integer
          format: int32
        medianWaitDays:
          type:
          - integer
          - "null"
          format: int64
        tests:
          type: integer
          format: int32
        testCost:
          type: number
        testsPerTransplant:
          type:
          - number
          - "null"
        costPerTransplant:
          type:
          - number
          - "null"
        byCpra:
          type: array
          items:
            $ref: "#/components/schemas/Cohort"
        byBloodGroup:
          type: array
          items:
            $ref: "#/components/schemas/Cohort"
        byCentre:
          type: array
          items:
            $ref: "#/components/schemas/Cohort"
        byWait:
          type: array
          items:
            $ref: "#/components/schemas/Cohort"
        failures:
          type: array
          items:
            $ref: "#/components/schemas/Failure"
        received:
          type: array
          items:
            $ref: "#/components/schemas/Patient"
        waiting:
          type: array
          items:
            $ref: "#/components/schemas/Patient"
      required:
      - programme
      - simulated
      - runs
      - transplants
      - giftsToWaitingList
      - stillWaiting
      - tests
      - testCost
      - byCpra
      - byBloodGroup
      - byCentre
      - byWait
      - failures
      - received
      - waiting
    PersonEdit:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
        cells:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: string
        reason:
          type:
          - string
          - "null"
        seen:
          type:
          - integer
          - "null"
          format: int64
    PersonRecord:
      type: object
      properties:
        person:
          $ref: "#/components/schemas/Registered"
        why:
          type: string
        offers:
          type: array
          items:
            type: string
        results:
          type: array
          items:
            $ref: "#/components/schemas/Result"
        events:
          type: array
          items:
            $ref: "#/components/schemas/ProgrammeEvent"
      required:
      - person
      - why
      - offers
      - results
      - events
    PlanChanges:
      type: object
      properties:
        from:
          type: integer
          format: int32
        to:
          type: integer
          format: int32
        valueBefore:
          type: number
        valueAfter:
          type: number
        before:
          $ref: "#/components/schemas/Worth"
        after:
          $ref: "#/components/schemas/Worth"
        kept:
          type: integer
          format: int32
        dropped:
          type: array
          items:
            $ref: "#/components/schemas/Part"
        added:
          type: array
          items:
            $ref: "#/components/schemas/Part"
        causes:
          type: array
          items:
            type: string
      required:
      - from
      - to
      - valueBefore
      - valueAfter
      - kept
      - dropped
      - added
      - causes
    Policy:
      type: object
      properties:
        name:
          type: string
        transplants:
          $ref: "#/components/schemas/Spread"
        sensitised:
          $ref: "#/components/schemas/Spread"
        waitDays:
          $ref: "#/components/schemas/Spread"
        stillWaiting:
          $ref: "#/components/schemas/Spread"
        tests:
          $ref: "#/components/schemas/Spread"
        cost:
          $ref: "#/components/schemas/Spread"
      required:
      - name
      - transplants
      - sensitised
      - waitDays
      - stillWaiting
      - tests
      - cost
    PolicyEstimate:
      type: object
      properties:
        estimate:
          type: boolean
        trials:
          type: integer
          format: int32
        transplants:
          $ref: "#/components/schemas/Spread"
        policies:
          type: array
          items:
            $ref: "#/components/schemas/Policy"
        gain:
          $ref: "#/components/schemas/Spread"
        recorded:
          $ref: "#/components/schemas/Recorded"
        notes:
          type: array
          items:
            type: string
      required:
      - estimate
      - trials
      - transplants
      - policies
      - notes
    Practice:
      type: object
      properties:
        queries:
          $ref: "#/components/schemas/Spread"
        rounds:
          $ref: "#/components/schemas/Spread"
        value:
          $ref: "#/components/schemas/Spread"
        transplants:
          $ref: "#/components/schemas/Spread"
        shareOfOmniscient:
          $ref: "#/components/schemas/Spread"
      required:
      - queries
      - rounds
      - value
      - shareOfOmniscient
    Preview:
      type: object
      properties:
        trials:
          type: integer
          format: int32
        certified:
          type: integer
          format: int32
        likely:
          type: integer
          format: int32
        queries:
          $ref: "#/components/schemas/Spread"
        queryCost:
          $ref: "#/components/schemas/Spread"
        rounds:
          $ref: "#/components/schemas/Spread"
        value:
          $ref: "#/components/schemas/Spread"
        transplants:
          $ref: "#/components/schemas/Spread"
        levels:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Spread"
        shareOfOmniscient:
          $ref: "#/components/schemas/Spread"
        byRound:
          type: array
          items:
            $ref: "#/components/schemas/Stage"
        planAndTest:
          $ref: "#/components/schemas/Practice"
        shortfall:
          type:
          - string
          - "null"
        curve:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Purchase"
      required:
      - trials
      - certified
      - likely
      - queries
      - queryCost
      - rounds
      - value
      - shareOfOmniscient
      - byRound
    PreviewStatus:
      type: object
      properties:
        id:
          type: string
        state:
          type: string
        trials:
          type: integer
          format: int32
        done:
          type: integer
          format: int32
        result:
          $ref: "#/components/schemas/Preview"
        estimate:
          $ref: "#/components/schemas/PolicyEstimate"
        failure:
          type:
          - string
          - "null"
      required:
      - id
      - state
      - trials
      - done
    ProgrammeEvent:
      type: object
      properties:
        day:
          type: string
        recordedAt:
          type: string
        kind:
          type: string
        about:
          type: string
        details:
          type: string
        by:
          type: string
      required:
      - day
      - recordedAt
      - kind
      - about
      - details
      - by
    ProgrammeFiles:
      type: object
      properties:
        files:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/NamedFile"
        known:
          $ref: "#/components/schemas/NamedFile"
    ProgrammeReport:
      type: object
      properties:
        chainEnds:
          type: array
          items:
            $ref: "#/components/schemas/ChainEnd"
        fallbacks:
          type: array
          items:
            $ref: "#/components/schemas/Fallback"
        required:
          type: array
          items:
            type: string
        unmatched:
          type: array
          items:
            $ref: "#/components/schemas/Unmatched"
        locked:
          type: array
          items:
            type: string
        lockedInDoubt:
          type: array
          items:
            type: string
        withdrawnDonors:
          type: array
          items:
            type: string
        compatiblePairs:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/CompatiblePair"
        doubtfulOffers:
          type:
          - integer
          - "null"
          format: int32
        asOf:
          type:
          - string
          - "null"
        maxCycle:
          type:
          - integer
          - "null"
          format: int32
        maxChain:
          type:
          - integer
          - "null"
          format: int32
        centreLimits:
          type:
          - array
          - "null"
          items:
            type: string
      required:
      - chainEnds
      - fallbacks
      - required
      - unmatched
      - locked
      - lockedInDoubt
      - withdrawnDonors
    ProgrammeStatus:
      type: object
      properties:
        name:
          type: string
        simulated:
          type: boolean
        options:
          type: object
          additionalProperties:
            type: string
        people:
          type: object
          additionalProperties:
            type: integer
            format: int64
        runs:
          type: array
          items:
            $ref: "#/components/schemas/Run"
        exchanges:
          type: array
          items:
            $ref: "#/components/schemas/Offered"
      required:
      - name
      - simulated
      - options
      - people
      - runs
      - exchanges
    Proposal:
      type: object
      properties:
        version:
          type: integer
          format: int64
        round:
          type: integer
          format: int32
        cost:
          type: number
        queries:
          type: array
          items:
            $ref: "#/components/schemas/Test"
      required:
      - version
      - round
      - cost
      - queries
    Purchase:
      type: object
      properties:
        strategy:
          type: string
        rounds:
          type: integer
          format: int32
        budget:
          type:
          - number
          - "null"
        cost:
          type: number
          format: double
        gain:
          $ref: "#/components/schemas/Spread"
      required:
      - strategy
      - rounds
      - cost
      - gain
    QueryView:
      type: object
      properties:
        id:
          type: string
        orderId:
          type: string
        attempt:
          type: integer
          format: int32
        round:
          type: integer
          format: int32
        state:
          type: string
        value:
          type:
          - number
          - "null"
        outcome:
          type:
          - string
          - "null"
        reason:
          type: string
        dueAt:
          type: string
        overdue:
          type: boolean
        suspended:
          type: boolean
        doubt:
          type:
          - string
          - "null"
        results:
          type: array
          items:
            type: string
        sequence:
          type: integer
          format: int32
        needless:
          type: boolean
      required:
      - id
      - orderId
      - attempt
      - round
      - state
      - reason
      - dueAt
      - overdue
      - suspended
      - results
      - sequence
      - needless
    Recorded:
      type: object
      properties:
        transplants:
          type: integer
          format: int32
        tests:
          type: integer
          format: int32
      required:
      - transplants
      - tests
    RegisterUpdate:
      type: object
      properties:
        joined:
          type: array
          items:
            type: string
        left:
          type: array
          items:
            type: string
        changed:
          type: array
          items:
            $ref: "#/components/schemas/Changed"
        notes:
          type: array
          items:
            type: string
        stored:
          type: boolean
        seen:
          type: integer
          format: int64
      required:
      - joined
      - left
      - changed
      - notes
      - stored
      - seen
    Registered:
      type: object
      properties:
        listing:
          $ref: "#/components/schemas/Listing"
        state:
          type: string
        since:
          type: string
        daysWaited:
          type: integer
          format: int64
        version:
          type: integer
          format: int64
      required:
      - listing
      - state
      - since
      - daysWaited
      - version
    RelaxedPlan:
      type: object
      properties:
        value:
          type: number
        selected:
          type: array
          items:
            type: string
        violations:
          type: array
          items:
            $ref: "#/components/schemas/Violation"
      required:
      - value
      - selected
      - violations
    Report:
      type: object
      properties:
        family:
          type: string
        strategy:
          type: string
        stopReason:
          type: string
        value:
          type: number
        upperBound:
          type:
          - number
          - "null"
        goal:
          $ref: "#/components/schemas/Goal"
        trueValue:
          $ref: "#/components/schemas/Spread"
        certifiedRatio:
          type: number
        rounds:
          type: integer
          format: int32
        queryCount:
          type: integer
          format: int32
        queryCost:
          type: number
        possibleQueries:
          type: integer
          format: int32
        revision:
          type: integer
          format: int32
        superseded:
          type: boolean
        simulated:
          type: boolean
        campaign:
          $ref: "#/components/schemas/Origin"
        scenario:
          $ref: "#/components/schemas/Scenario"
        target:
          type:
          - number
          - "null"
        withdrawn:
          type: array
          items:
            type: string
        suspended:
          type: array
          items:
            type: string
        expired:
          type: array
          items:
            type: string
        carried:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
        method:
          type: string
        boundRestsOnSolver:
          type: boolean
        provenBound:
          type:
          - number
          - "null"
        likelyBound:
          type:
          - number
          - "null"
        confidence:
          type:
          - number
          - "null"
        forecast:
          $ref: "#/components/schemas/Forecast"
        learned:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/GroupEffect"
        selected:
          type: array
          items:
            type: string
        selectedValues:
          type: array
          items:
            type: number
        cycles:
          type:
          - array
          - "null"
          items:
            type: array
            items:
              $ref: "#/components/schemas/Transplant"
        chains:
          type:
          - array
          - "null"
          items:
            type: array
            items:
              $ref: "#/components/schemas/Transplant"
        exchangeNumbers:
          $ref: "#/components/schemas/ExchangeNumbers"
        sides:
          type:
          - array
          - "null"
          items:
            type: string
        pairs:
          type:
          - array
          - "null"
          items:
            type: array
            items:
              type: string
        levels:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/LevelResult"
        programme:
          $ref: "#/components/schemas/ProgrammeReport"
        relaxedPlan:
          $ref: "#/components/schemas/RelaxedPlan"
        progress:
          type: array
          items:
            $ref: "#/components/schemas/Round"
        queries:
          type: array
          items:
            $ref: "#/components/schemas/Asked"
      required:
      - family
      - strategy
      - stopReason
      - value
      - certifiedRatio
      - rounds
      - queryCount
      - queryCost
      - possibleQueries
      - revision
      - superseded
      - simulated
      - withdrawn
      - suspended
      - expired
      - method
      - boundRestsOnSolver
      - selected
      - selectedValues
      - progress
      - queries
    Result:
      type: object
      properties:
        run:
          type: integer
          format: int32
        id:
          type: string
        outcome:
          type: string
      required:
      - run
      - id
      - outcome
    Round:
      type: object
      properties:
        round:
          type: integer
          format: int32
        queries:
          type: integer
          format: int32
        value:
          type: number
        upperBound:
          type:
          - number
          - "null"
        note:
          type: string
        transplants:
          type:
          - integer
          - "null"
          format: int32
        levels:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/LevelResult"
        goal:
          $ref: "#/components/schemas/Goal"
      required:
      - round
      - queries
      - value
      - note
    Run:
      type: object
      properties:
        number:
          type: integer
          format: int32
        day:
          type: string
        campaign:
          $ref: "#/components/schemas/CampaignStatus"
      required:
      - number
      - day
      - campaign
    Scenario:
      type: object
      properties:
        suppositions:
          type: array
          items:
            type: string
        changes:
          $ref: "#/components/schemas/PlanChanges"
      required:
      - suppositions
    Selection:
      type: object
      properties:
        items:
          type:
          - array
          - "null"
          items:
            type: string
        participants:
          type:
          - array
          - "null"
          items:
            type: string
        donors:
          type:
          - array
          - "null"
          items:
            type: string
        recipients:
          type:
          - array
          - "null"
          items:
            type: string
        left:
          type:
          - array
          - "null"
          items:
            type: string
        right:
          type:
          - array
          - "null"
          items:
            type: string
        reason:
          type:
          - string
          - "null"
        seen:
          type:
          - integer
          - "null"
          format: int32
    ServiceInfo:
      type: object
      properties:
        oracleUrl:
          type: string
        seesCampaigns:
          type: boolean
      required:
      - oracleUrl
      - seesCampaigns
    Spread:
      type: object
      properties:
        mean:
          type: number
          format: double
        low:
          type: number
          format: double
        high:
          type: number
          format: double
      required:
      - mean
      - low
      - high
    Stage:
      type: object
      properties:
        round:
          type: integer
          format: int32
        queries:
          $ref: "#/components/schemas/Spread"
        shareOfOmniscient:
          $ref: "#/components/schemas/Spread"
      required:
      - round
      - queries
      - shareOfOmniscient
    Subject:
      type: object
      properties:
        name:
          type: string
        role:
          type: string
        verdict:
          $ref: "#/components/schemas/Verdict"
        reason:
          type: string
        passed:
          type: array
          items:
            type: string
        failed:
          type: array
          items:
            type: string
        untested:
          type: array
          items:
            type: string
        cost:
          type:
          - number
          - "null"
      required:
      - name
      - role
      - verdict
      - reason
      - passed
      - failed
      - untested
    Succession:
      type: object
      properties:
        after:
          type: string
        joined:
          type: array
          items:
            type: string
        left:
          type: array
          items:
            type: string
        carried:
          type: array
          items:
            type: string
        aged:
          type: array
          items:
            type: string
        unfit:
          type: array
          items:
            type: string
        notes:
          type: array
          items:
            type: string
      required:
      - after
      - joined
      - left
      - carried
      - aged
      - unfit
      - notes
    Surgery:
      type: object
      properties:
        names:
          type:
          - array
          - "null"
          items:
            type: string
        date:
          type:
          - string
          - "null"
        only:
          type:
          - boolean
          - "null"
        undo:
          type:
          - boolean
          - "null"
    Test:
      type: object
      properties:
        id:
          type: string
        reason:
          type: string
      required:
      - id
      - reason
    Totals:
      type: object
      properties:
        budget:
          type:
          - number
          - "null"
        rounds:
          type:
          - integer
          - "null"
          format: int64
        epsilon:
          type:
          - number
          - "null"
    Transplant:
      type: object
      properties:
        id:
          type: string
        donor:
          type: string
        recipient:
          type: string
      required:
      - id
      - donor
      - recipient
    Unmatched:
      type: object
      properties:
        recipient:
          type: string
        reason:
          type: string
      required:
      - recipient
      - reason
    Verdict:
      type: string
      description: "One of in-plan, withdrawn, late-answer, locked, no-option, failed,\
        \ untested, displaced. A later release may add more."
    Violation:
      type: object
      properties:
        bound:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
        count:
          type: integer
          format: int32
      required:
      - bound
      - limit
      - count
    Widening:
      type: object
      properties:
        value:
          type:
          - number
          - "null"
    Worth:
      type: object
      properties:
        value:
          type: number
        transplants:
          type:
          - integer
          - "null"
          format: int32
        levels:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/LevelResult"
        goal:
          $ref: "#/components/schemas/Goal"
      required:
      - value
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
  /api/v1:
    get:
      summary: Find the oracle
      operationId: getServiceInfo
      tags:
      - operations
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceInfo"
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
      description: "Roles: viewer, coordinator, lab, programme."
  /api/v1/attention:
    get:
      summary: "List what needs a person, the gravest first"
      operationId: listNeeds
      tags:
      - campaigns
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
                $ref: "#/components/schemas/PageNeed"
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
      description: "Roles: viewer, coordinator, programme."
  /api/v1/campaigns:
    get:
      summary: "List campaigns, newest first"
      description: "The state may also be needs-approval, or busy for planning and\
        \ rounding. Roles: viewer, coordinator, programme."
      operationId: listCampaigns
      tags:
      - campaigns
      parameters:
      - name: after
        in: query
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      - name: search
        in: query
        schema:
          type: string
          default: ""
      - name: state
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
                $ref: "#/components/schemas/PageCampaignStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
    post:
      summary: Start a campaign
      description: "The body is a problem file, gzipped or not. Or it has parts: each\
        \ 'file' is the problem, its .dat or .ndds, or one of a pool's lists or of\
        \ the WHO's HLA tables, and 'known' has results known beforehand. Roles: coordinator."
      operationId: startCampaign
      tags:
      - campaigns
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: epsilon
        in: query
        description: "Stop once the plan is proven within this share of the best.\
          \ In kidney exchange it is 0 unless given. Values: at least 0 and below\
          \ 1. Default: 0.05."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.05
      - name: rounds
        in: query
        description: "The most rounds. A round is a batch of tests that go out together.\
          \ Values: 0 or more. Default: no limit."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2147483647
      - name: budget
        in: query
        description: "The most that all tests may cost. One costs 1, unless the file\
          \ says otherwise. Values: 0 or more. Default: no limit."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: strategy
        in: query
        description: "How tests are chosen. Values: frugal, paper-adaptive, paper-nonadaptive,\
          \ plan-and-test, match-run or failure-aware. Default: frugal."
        schema:
          type: string
          enum:
          - frugal
          - paper-adaptive
          - paper-nonadaptive
          - plan-and-test
          - match-run
          - failure-aware
          default: frugal
      - name: confidence
        in: query
        description: "Also stop once the plan is within epsilon of the best with this\
          \ probability, under the stated distributions. That is likely, not proven.\
          \ Values: above 0 and below 1. Default: none."
        schema:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      - name: replan-at
        in: query
        description: "Plan on once this share of a round is in. Values: above 0 and\
          \ at most 1. Default: 1."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
      - name: seed
        in: query
        description: "Seeds the planner and the simulated lab. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: -9223372036854775808
          maximum: 9223372036854775807
          default: 1
      - name: iterations
        in: query
        description: "Paper's strategies: how often queries are drawn. Values: 0 or\
          \ more. Default: the paper's T."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 9223372036854775807
      - name: colours
        in: query
        description: "Paper's strategies: sparsify with this many colours. Values:\
          \ 1 or more. Default: the paper's number."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 9223372036854775807
      - name: learn
        in: query
        description: "Learn from the answers which groups of items do well, starting\
          \ from the stated odds. Where none are stated, it does so unasked."
        schema:
          type: boolean
          default: false
      - name: no-learn
        in: query
        description: "Learn nothing from the answers, even where no odds are stated."
        schema:
          type: boolean
          default: false
      - name: stepwise
        in: query
        description: "Test an exchange one arc at a time: fewer tests, more rounds."
        schema:
          type: boolean
          default: false
      - name: sparsify
        in: query
        description: "Paper's strategies: merge vertices at random first (its Algorithm\
          \ 4)."
        schema:
          type: boolean
          default: false
      - name: scale-by-width
        in: query
        description: "Paper's strategies: draw from the LP with no cap on x, with\
          \ probability x / w."
        schema:
          type: boolean
          default: false
      - name: allow-violation
        in: query
        description: "Matroid with bounds: also give a relaxedPlan, which may break\
          \ them a little."
        schema:
          type: boolean
          default: false
      - name: name
        in: query
        description: "The campaign's name in lists. Default: the file's."
        schema:
          type: string
      - name: oracle
        in: query
        description: "Who answers: simulated, manual, or a lab that is set up. Default:\
          \ simulated."
        schema:
          type: string
          default: simulated
      - name: after
        in: query
        description: "The id of an earlier campaign, whose results, decisions, rules,\
          \ options and lab hold for this run too. Default: none."
        schema:
          type: string
      - name: deadline
        in: query
        description: "How long a test may take, like 5d, 36h or 10s. Default: 7d."
        schema:
          type: string
          default: 7d
      - name: on-deadline
        in: query
        description: "What is done about an overdue test. Values: wait, retry or abandon.\
          \ Default: wait."
        schema:
          type: string
          enum:
          - wait
          - retry
          - abandon
          default: wait
      - name: pass-valid-for
        in: query
        description: "How long a pass holds, like 30d, or forever. Then it is tested\
          \ again, or suspended. Default: 90d for a crossmatch with a real lab, and\
          \ else forever."
        schema:
          type: string
      - name: approve
        in: query
        description: Hold each round until a person approves it.
        schema:
          type: boolean
          default: false
      - name: attempts
        in: query
        description: "With retry: how often a test is ordered before it is abandoned.\
          \ Values: 1 to 20. Default: 2."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 20
          default: 2
      - name: delay
        in: query
        description: "The milliseconds that the simulated lab takes over a test. Values:\
          \ 0 or more. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2592000000
      - name: mishaps
        in: query
        description: "How the simulated lab misbehaves. Values: all, or some of late,twice,wrong,retracted,conflicting,failed,never.\
          \ Default: none."
        schema:
          type: string
      - name: mishap-rate
        in: query
        description: "The share of tests with a mishap. Values: at least 0 and at\
          \ most 1. Default: 0.2."
        schema:
          type: number
          minimum: 0
          maximum: 1
          default: 0.2
      - name: truth
        in: query
        description: "The id of what the simulated lab is to answer, as stored at\
          \ the oracle. On the command line, a table id,value. Default: drawn from\
          \ the seed."
        schema:
          type: string
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      - name: batch
        in: query
        description: "Every round has so many tests, as far as they last and the budget\
          \ pays, and each test has a well. Values: 1 to 100000. Default: as many\
          \ as are useful."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: plate-shares
        in: query
        description: "A side or a group, such as celsius. All tests of a round have\
          \ the same one of it. Default: nothing."
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                known:
                  type: string
                  format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "201":
          description: Started
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
        "200":
          description: Started by an earlier request with this idempotency key
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}:
    get:
      summary: Read a campaign's state and its rounds so far
      operationId: getCampaign
      tags:
      - campaigns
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
                $ref: "#/components/schemas/CampaignStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
    delete:
      summary: "Erase a campaign, here and in the oracle"
      operationId: deleteCampaign
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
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
      description: "Roles: coordinator."
  /api/v1/campaigns/{id}/abandon:
    post:
      summary: Go on without these answers
      operationId: abandonQueries
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/acknowledge:
    post:
      summary: "Take a superseded plan, and lost samples, off the list of what needs\
        \ a person"
      operationId: acknowledgeSuperseded
      tags:
      - campaigns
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
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/approve:
    post:
      summary: Send out the proposed round
      operationId: approveRound
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Approval"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/changes:
    get:
      summary: "Say what changed between two revisions, and why"
      description: "By default, between the last and the one before it. Roles: viewer,\
        \ coordinator."
      operationId: getChanges
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: integer
          format: int32
      - name: to
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanChanges"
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
  /api/v1/campaigns/{id}/continue:
    post:
      summary: "Go on with new totals, keeping every answer"
      description: "Tests that a stop has cancelled are ordered again, as far as the\
        \ budget pays. Roles: coordinator."
      operationId: continueCampaign
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Totals"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/decline:
    post:
      summary: "Turn offers down, for later runs too"
      description: "The selection has their items, and the reason. Roles: coordinator."
      operationId: declineOffers
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/doubtful-offers.{extension}:
    get:
      summary: "Export the offers that are left out only for doubt, with what would\
        \ settle each"
      operationId: exportDoubtfulOffers
      tags:
      - campaigns
      parameters:
      - name: extension
        in: path
        required: true
        schema:
          type: string
          pattern: csv|xlsx
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The table
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/history:
    get:
      summary: Export everything that has happened
      operationId: getHistory
      tags:
      - campaigns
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
                $ref: "#/components/schemas/History"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/history.csv:
    get:
      summary: Export the same as CSV
      operationId: exportHistory
      tags:
      - campaigns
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
            text/csv;charset=UTF-8:
              schema:
                type: string
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/lock:
    post:
      summary: Keep exchanges of the last kidney plan in every later one
      description: "Each is named by one of its items or participants. Bounds then\
        \ speak only of plans that keep it. Roles: coordinator."
      operationId: lockExchanges
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/options:
    get:
      summary: Read the options that a run which follows this one keeps
      operationId: getKeptOptions
      tags:
      - campaigns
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
                type: object
                additionalProperties:
                  type: string
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/order:
    post:
      summary: Order tests of your own choosing
      description: "They are paid from the budget. While a round waits for approval,\
        \ they join it. With an idempotency key, the request is safe to repeat. Roles:\
        \ coordinator."
      operationId: orderTests
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/plan.{extension}:
    get:
      summary: Export a finished campaign's plan as a table
      operationId: exportPlan
      tags:
      - campaigns
      parameters:
      - name: extension
        in: path
        required: true
        schema:
          type: string
          pattern: csv|xlsx
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: The table
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/problem:
    get:
      summary: "Read the problem as it was understood, in assay/1"
      description: "A programme's run follows its register. With a revision, it is\
        \ the problem that this plan was made for. Roles: viewer, coordinator."
      operationId: getProblem
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: The problem
          content:
            application/json:
              schema:
                type: object
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/campaigns/{id}/proof.json:
    get:
      summary: Export a report with its proof
      description: "'assay verify --proof' checks it with no solver. Roles: viewer,\
        \ coordinator."
      operationId: exportProof
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: "The report's fields, and 'proof'"
          content:
            application/json:
              schema:
                type: object
        "409":
          description: "There is no report yet, or it has no proof"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/campaigns/{id}/proposal:
    get:
      summary: Read the round that is waiting for approval
      operationId: getProposal
      tags:
      - campaigns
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
                $ref: "#/components/schemas/Proposal"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/queries:
    get:
      summary: List a campaign's queries in the order of asking
      description: "The state is out, overdue, answered, abandoned, suspended, lost\
        \ or needless. With known, it lists the results that count here but were not\
        \ ordered here. Roles: viewer, coordinator."
      operationId: listQueries
      tags:
      - campaigns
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
      - name: search
        in: query
        schema:
          type: string
          default: ""
      - name: state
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
                $ref: "#/components/schemas/PageQueryView"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/campaigns/{id}/reinstate:
    post:
      summary: Let people or items take part again whom another run's decision keeps
        out
      description: "Each is named among the items or participants. The decision then\
        \ holds only in the run that made it. Roles: coordinator."
      operationId: reinstate
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/result:
    get:
      summary: Read a finished campaign's report
      operationId: getReport
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: The report
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Report"
        "409":
          description: "The campaign has not finished, or has failed"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/resume:
    post:
      summary: "Catch up with the oracle, and get a failed or stuck campaign going"
      description: "A finished campaign reopens if it had missed a correction. No\
        \ test is ordered twice. Roles: coordinator."
      operationId: resumeCampaign
      tags:
      - campaigns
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
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/retry:
    post:
      summary: Order unanswered tests once more
      description: "Each attempt is paid from the budget. With an idempotency key,\
        \ the request is safe to repeat. Roles: coordinator."
      operationId: retryQueries
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/revise:
    post:
      summary: "Make a new revision with the answers that came late, and order nothing"
      operationId: revisePlan
      tags:
      - campaigns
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
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/so-far:
    get:
      summary: "Work out the best plan now, without stopping anything"
      operationId: getPlanSoFar
      tags:
      - campaigns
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
                $ref: "#/components/schemas/Report"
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
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/so-far/proof.json:
    get:
      summary: Export the same with its proof
      operationId: exportProofSoFar
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: "The report's fields, and 'proof'"
          content:
            application/json:
              schema:
                type: object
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
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/stop:
    post:
      summary: "Ask nothing more, and finish with the best plan so far"
      operationId: stopCampaign
      tags:
      - campaigns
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
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/succession:
    get:
      summary: "Read who joined and left since the run before, and which answers were\
        \ carried over"
      operationId: getSuccession
      tags:
      - campaigns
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
                $ref: "#/components/schemas/Succession"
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
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/transplanted:
    post:
      summary: "Record that an exchange has been done, or a chain as far as somebody"
      description: "Its people leave every run for good. It is safe to repeat. Roles:\
        \ coordinator."
      operationId: recordTransplants
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Surgery"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/unlock:
    post:
      summary: "Release locked exchanges, and their people"
      description: "The selection's reason says why they fell through. Roles: coordinator."
      operationId: unlockExchanges
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/what-if:
    post:
      summary: "Work out the same, if these items failed and these people left"
      operationId: getPlanIf
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Report"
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
      description: "Roles: viewer, coordinator."
  /api/v1/campaigns/{id}/why:
    get:
      summary: "Say why a participant or item is in the plan, or is not"
      description: "Without a name, it lists the unmatched. Roles: viewer, coordinator."
      operationId: explain
      tags:
      - campaigns
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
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
                $ref: "#/components/schemas/Explanation"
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
  /api/v1/campaigns/{id}/widen:
    post:
      summary: Stretch every item's range to hold a value
      description: "Every answer is kept, and the bound is proven anew. It is safe\
        \ to repeat. Roles: coordinator."
      operationId: widenRanges
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Widening"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/withdraw:
    post:
      summary: "Take items or participants out of the problem, for good"
      operationId: withdraw
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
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
  /api/v1/campaigns/{id}/withdrawal-impact:
    post:
      summary: Say what a withdrawal would cancel and break
      operationId: getWithdrawalImpact
      tags:
      - campaigns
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
              $ref: "#/components/schemas/Selection"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Impact"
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
      description: "Roles: viewer, coordinator."
  /api/v1/dead-letters:
    get:
      summary: "List the latest dead letters, newest first"
      operationId: listDeadLetters
      tags:
      - operations
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageDeadLetter"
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
  /api/v1/dead-letters/{id}/replay:
    post:
      summary: Put a dead letter back on its topic
      operationId: replayDeadLetter
      tags:
      - operations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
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
      description: "Roles: coordinator."
  /api/v1/previews:
    post:
      summary: Start a preview
      description: "The body is a problem file, gzipped or not. Or it has parts: each\
        \ 'file' is the problem, or its .dat or .ndds, and 'known' has results known\
        \ beforehand. Roles: coordinator."
      operationId: startPreview
      tags:
      - previews
      parameters:
      - name: name
        in: query
        schema:
          type: string
          default: the problem
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: epsilon
        in: query
        description: "Stop once the plan is proven within this share of the best.\
          \ In kidney exchange it is 0 unless given. Values: at least 0 and below\
          \ 1. Default: 0.05."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.05
      - name: rounds
        in: query
        description: "The most rounds. A round is a batch of tests that go out together.\
          \ Values: 0 or more. Default: no limit."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2147483647
      - name: budget
        in: query
        description: "The most that all tests may cost. One costs 1, unless the file\
          \ says otherwise. Values: 0 or more. Default: no limit."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: strategy
        in: query
        description: "How tests are chosen. Values: frugal, paper-adaptive, paper-nonadaptive,\
          \ plan-and-test, match-run or failure-aware. Default: frugal."
        schema:
          type: string
          enum:
          - frugal
          - paper-adaptive
          - paper-nonadaptive
          - plan-and-test
          - match-run
          - failure-aware
          default: frugal
      - name: confidence
        in: query
        description: "Also stop once the plan is within epsilon of the best with this\
          \ probability, under the stated distributions. That is likely, not proven.\
          \ Values: above 0 and below 1. Default: none."
        schema:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      - name: replan-at
        in: query
        description: "Plan on once this share of a round is in. Values: above 0 and\
          \ at most 1. Default: 1."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
      - name: seed
        in: query
        description: "Seeds the planner and the simulated lab. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: -9223372036854775808
          maximum: 9223372036854775807
          default: 1
      - name: iterations
        in: query
        description: "Paper's strategies: how often queries are drawn. Values: 0 or\
          \ more. Default: the paper's T."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 9223372036854775807
      - name: colours
        in: query
        description: "Paper's strategies: sparsify with this many colours. Values:\
          \ 1 or more. Default: the paper's number."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 9223372036854775807
      - name: learn
        in: query
        description: "Learn from the answers which groups of items do well, starting\
          \ from the stated odds. Where none are stated, it does so unasked."
        schema:
          type: boolean
          default: false
      - name: no-learn
        in: query
        description: "Learn nothing from the answers, even where no odds are stated."
        schema:
          type: boolean
          default: false
      - name: stepwise
        in: query
        description: "Test an exchange one arc at a time: fewer tests, more rounds."
        schema:
          type: boolean
          default: false
      - name: sparsify
        in: query
        description: "Paper's strategies: merge vertices at random first (its Algorithm\
          \ 4)."
        schema:
          type: boolean
          default: false
      - name: scale-by-width
        in: query
        description: "Paper's strategies: draw from the LP with no cap on x, with\
          \ probability x / w."
        schema:
          type: boolean
          default: false
      - name: allow-violation
        in: query
        description: "Matroid with bounds: also give a relaxedPlan, which may break\
          \ them a little."
        schema:
          type: boolean
          default: false
      - name: trials
        in: query
        description: "Repeat over this many drawn truths, and give means and ranges.\
          \ Values: 1 to 100000. Default: one campaign on the command line, and 20\
          \ on the services, which take up to 1000."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: curve
        in: query
        description: "Also try several budgets in one, two and three rounds, beside\
          \ today's practice. It takes about ten times as long."
        schema:
          type: boolean
          default: false
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      - name: batch
        in: query
        description: "Every round has so many tests, as far as they last and the budget\
          \ pays, and each test has a well. Values: 1 to 100000. Default: as many\
          \ as are useful."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: plate-shares
        in: query
        description: "A side or a group, such as celsius. All tests of a round have\
          \ the same one of it. Default: nothing."
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                known:
                  type: string
                  format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: Started
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreviewStatus"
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
  /api/v1/previews/continuations/{campaign}:
    post:
      summary: Start a preview of a campaign that goes on with new totals
      description: "Its figures count what has been done. Roles: coordinator."
      operationId: startContinuationPreview
      tags:
      - previews
      parameters:
      - name: campaign
        in: path
        required: true
        schema:
          type: string
      - name: trials
        in: query
        description: "Repeat over this many drawn truths, and give means and ranges.\
          \ Values: 1 to 100000. Default: one campaign on the command line, and 20\
          \ on the services, which take up to 1000."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: curve
        in: query
        description: "Also try several budgets in one, two and three rounds, beside\
          \ today's practice. It takes about ten times as long."
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Totals"
        required: true
      responses:
        "202":
          description: Started
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreviewStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      x-group-parameters: true
  /api/v1/previews/{id}:
    get:
      summary: "Read a preview's progress, and its result once it has finished"
      operationId: getPreview
      tags:
      - previews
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
                $ref: "#/components/schemas/PreviewStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: coordinator."
    delete:
      summary: Stop and erase a preview
      operationId: deletePreview
      tags:
      - previews
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: Done
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: coordinator."
  /api/v1/programmes:
    get:
      summary: List the programmes' names
      operationId: listProgrammes
      tags:
      - programmes
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageString"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator, programme."
  /api/v1/programmes/{programme}:
    get:
      summary: "Read a programme's rules, runs and exchanges"
      operationId: getProgramme
      tags:
      - programmes
      parameters:
      - name: programme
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
                $ref: "#/components/schemas/ProgrammeStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
    delete:
      summary: "Erase a programme, with its register and all its runs"
      operationId: deleteProgramme
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: Done
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: coordinator."
    put:
      summary: "Make a programme, with its rules, options and lab"
      description: "It is safe to repeat. With the option after, it takes over that\
        \ campaign's results and decisions. Roles: coordinator."
      operationId: createProgramme
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: epsilon
        in: query
        description: "Stop once the plan is proven within this share of the best.\
          \ In kidney exchange it is 0 unless given. Values: at least 0 and below\
          \ 1. Default: 0.05."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.05
      - name: rounds
        in: query
        description: "The most rounds. A round is a batch of tests that go out together.\
          \ Values: 0 or more. Default: no limit."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2147483647
      - name: budget
        in: query
        description: "The most that all tests may cost. One costs 1, unless the file\
          \ says otherwise. Values: 0 or more. Default: no limit."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: strategy
        in: query
        description: "How tests are chosen. Values: frugal, paper-adaptive, paper-nonadaptive,\
          \ plan-and-test, match-run or failure-aware. Default: frugal."
        schema:
          type: string
          enum:
          - frugal
          - paper-adaptive
          - paper-nonadaptive
          - plan-and-test
          - match-run
          - failure-aware
          default: frugal
      - name: confidence
        in: query
        description: "Also stop once the plan is within epsilon of the best with this\
          \ probability, under the stated distributions. That is likely, not proven.\
          \ Values: above 0 and below 1. Default: none."
        schema:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      - name: replan-at
        in: query
        description: "Plan on once this share of a round is in. Values: above 0 and\
          \ at most 1. Default: 1."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
      - name: seed
        in: query
        description: "Seeds the planner and the simulated lab. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: -9223372036854775808
          maximum: 9223372036854775807
          default: 1
      - name: iterations
        in: query
        description: "Paper's strategies: how often queries are drawn. Values: 0 or\
          \ more. Default: the paper's T."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 9223372036854775807
      - name: colours
        in: query
        description: "Paper's strategies: sparsify with this many colours. Values:\
          \ 1 or more. Default: the paper's number."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 9223372036854775807
      - name: learn
        in: query
        description: "Learn from the answers which groups of items do well, starting\
          \ from the stated odds. Where none are stated, it does so unasked."
        schema:
          type: boolean
          default: false
      - name: no-learn
        in: query
        description: "Learn nothing from the answers, even where no odds are stated."
        schema:
          type: boolean
          default: false
      - name: stepwise
        in: query
        description: "Test an exchange one arc at a time: fewer tests, more rounds."
        schema:
          type: boolean
          default: false
      - name: sparsify
        in: query
        description: "Paper's strategies: merge vertices at random first (its Algorithm\
          \ 4)."
        schema:
          type: boolean
          default: false
      - name: scale-by-width
        in: query
        description: "Paper's strategies: draw from the LP with no cap on x, with\
          \ probability x / w."
        schema:
          type: boolean
          default: false
      - name: allow-violation
        in: query
        description: "Matroid with bounds: also give a relaxedPlan, which may break\
          \ them a little."
        schema:
          type: boolean
          default: false
      - name: name
        in: query
        description: "The campaign's name in lists. Default: the file's."
        schema:
          type: string
      - name: oracle
        in: query
        description: "Who answers: simulated, manual, or a lab that is set up. Default:\
          \ simulated."
        schema:
          type: string
          default: simulated
      - name: after
        in: query
        description: "The id of an earlier campaign, whose results, decisions, rules,\
          \ options and lab hold for this run too. Default: none."
        schema:
          type: string
      - name: deadline
        in: query
        description: "How long a test may take, like 5d, 36h or 10s. Default: 7d."
        schema:
          type: string
          default: 7d
      - name: on-deadline
        in: query
        description: "What is done about an overdue test. Values: wait, retry or abandon.\
          \ Default: wait."
        schema:
          type: string
          enum:
          - wait
          - retry
          - abandon
          default: wait
      - name: pass-valid-for
        in: query
        description: "How long a pass holds, like 30d, or forever. Then it is tested\
          \ again, or suspended. Default: 90d for a crossmatch with a real lab, and\
          \ else forever."
        schema:
          type: string
      - name: approve
        in: query
        description: Hold each round until a person approves it.
        schema:
          type: boolean
          default: false
      - name: attempts
        in: query
        description: "With retry: how often a test is ordered before it is abandoned.\
          \ Values: 1 to 20. Default: 2."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 20
          default: 2
      - name: delay
        in: query
        description: "The milliseconds that the simulated lab takes over a test. Values:\
          \ 0 or more. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2592000000
      - name: mishaps
        in: query
        description: "How the simulated lab misbehaves. Values: all, or some of late,twice,wrong,retracted,conflicting,failed,never.\
          \ Default: none."
        schema:
          type: string
      - name: mishap-rate
        in: query
        description: "The share of tests with a mishap. Values: at least 0 and at\
          \ most 1. Default: 0.2."
        schema:
          type: number
          minimum: 0
          maximum: 1
          default: 0.2
      - name: truth
        in: query
        description: "The id of what the simulated lab is to answer, as stored at\
          \ the oracle. On the command line, a table id,value. Default: drawn from\
          \ the seed."
        schema:
          type: string
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      - name: batch
        in: query
        description: "Every round has so many tests, as far as they last and the budget\
          \ pays, and each test has a well. Values: 1 to 100000. Default: as many\
          \ as are useful."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: plate-shares
        in: query
        description: "A side or a group, such as celsius. All tests of a round have\
          \ the same one of it. Default: nothing."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProgrammeFiles"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProgrammeStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      x-group-parameters: true
  /api/v1/programmes/{programme}/history:
    get:
      summary: "List every change and decision, the latest first"
      operationId: getProgrammeHistory
      tags:
      - programmes
      parameters:
      - name: programme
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
                $ref: "#/components/schemas/PageProgrammeEvent"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/programmes/{programme}/lists:
    post:
      summary: "Take in new lists, and say who joined, left or changed"
      description: "An open run follows. The body may also have parts, each a 'file'.\
        \ Roles: coordinator."
      operationId: updateRegister
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: dry-run
        in: query
        schema:
          type: boolean
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                known:
                  type: string
                  format: binary
          application/json:
            schema:
              $ref: "#/components/schemas/ProgrammeFiles"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegisterUpdate"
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
  /api/v1/programmes/{programme}/people:
    get:
      summary: List everybody in the register
      operationId: listPeople
      tags:
      - programmes
      parameters:
      - name: programme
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
                $ref: "#/components/schemas/PageRegistered"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/programmes/{programme}/person:
    get:
      summary: "Read one person's typing, offers, results and wait, and why they are\
        \ unmatched"
      operationId: getPerson
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: name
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
                $ref: "#/components/schemas/PersonRecord"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
    delete:
      summary: Erase one person from the register and from every run
      description: "The report's counts stay as they are. Roles: coordinator."
      operationId: erasePerson
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: query
        schema:
          type: string
          default: ""
      responses:
        "204":
          description: Done
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
    post:
      summary: Change what the register says of one person
      description: "An open run follows. Roles: coordinator."
      operationId: editPerson
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PersonEdit"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegisterUpdate"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/programmes/{programme}/replays:
    post:
      summary: Start to estimate what other options would have given on the real history
      description: "It is read as a preview is, and ends with an estimate. Roles:\
        \ coordinator."
      operationId: startReplay
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: epsilon
        in: query
        description: "Stop once the plan is proven within this share of the best.\
          \ In kidney exchange it is 0 unless given. Values: at least 0 and below\
          \ 1. Default: 0.05."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.05
      - name: rounds
        in: query
        description: "The most rounds. A round is a batch of tests that go out together.\
          \ Values: 0 or more. Default: no limit."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2147483647
      - name: budget
        in: query
        description: "The most that all tests may cost. One costs 1, unless the file\
          \ says otherwise. Values: 0 or more. Default: no limit."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: strategy
        in: query
        description: "How tests are chosen. Values: frugal, paper-adaptive, paper-nonadaptive,\
          \ plan-and-test, match-run or failure-aware. Default: frugal."
        schema:
          type: string
          enum:
          - frugal
          - paper-adaptive
          - paper-nonadaptive
          - plan-and-test
          - match-run
          - failure-aware
          default: frugal
      - name: confidence
        in: query
        description: "Also stop once the plan is within epsilon of the best with this\
          \ probability, under the stated distributions. That is likely, not proven.\
          \ Values: above 0 and below 1. Default: none."
        schema:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      - name: replan-at
        in: query
        description: "Plan on once this share of a round is in. Values: above 0 and\
          \ at most 1. Default: 1."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
      - name: seed
        in: query
        description: "Seeds the planner and the simulated lab. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: -9223372036854775808
          maximum: 9223372036854775807
          default: 1
      - name: iterations
        in: query
        description: "Paper's strategies: how often queries are drawn. Values: 0 or\
          \ more. Default: the paper's T."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 9223372036854775807
      - name: colours
        in: query
        description: "Paper's strategies: sparsify with this many colours. Values:\
          \ 1 or more. Default: the paper's number."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 9223372036854775807
      - name: learn
        in: query
        description: "Learn from the answers which groups of items do well, starting\
          \ from the stated odds. Where none are stated, it does so unasked."
        schema:
          type: boolean
          default: false
      - name: no-learn
        in: query
        description: "Learn nothing from the answers, even where no odds are stated."
        schema:
          type: boolean
          default: false
      - name: stepwise
        in: query
        description: "Test an exchange one arc at a time: fewer tests, more rounds."
        schema:
          type: boolean
          default: false
      - name: sparsify
        in: query
        description: "Paper's strategies: merge vertices at random first (its Algorithm\
          \ 4)."
        schema:
          type: boolean
          default: false
      - name: scale-by-width
        in: query
        description: "Paper's strategies: draw from the LP with no cap on x, with\
          \ probability x / w."
        schema:
          type: boolean
          default: false
      - name: allow-violation
        in: query
        description: "Matroid with bounds: also give a relaxedPlan, which may break\
          \ them a little."
        schema:
          type: boolean
          default: false
      - name: trials
        in: query
        description: "Repeat over this many drawn truths, and give means and ranges.\
          \ Values: 1 to 100000. Default: one campaign on the command line, and 20\
          \ on the services, which take up to 1000."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: curve
        in: query
        description: "Also try several budgets in one, two and three rounds, beside\
          \ today's practice. It takes about ten times as long."
        schema:
          type: boolean
          default: false
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      - name: batch
        in: query
        description: "Every round has so many tests, as far as they last and the budget\
          \ pays, and each test has a well. Values: 1 to 100000. Default: as many\
          \ as are useful."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: plate-shares
        in: query
        description: "A side or a group, such as celsius. All tests of a round have\
          \ the same one of it. Default: nothing."
        schema:
          type: string
      - name: interval
        in: query
        description: "The time from one run to the next, like 30d. Default: the real\
          \ runs' days in a replay, and else 91d."
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreviewStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      x-group-parameters: true
  /api/v1/programmes/{programme}/report:
    get:
      summary: Count what the programme achieved in a period
      operationId: getProgrammeReport
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PeriodReport"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/programmes/{programme}/report.xlsx:
    get:
      summary: Get the same as a workbook
      operationId: getProgrammeWorkbook
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: The workbook
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: viewer, coordinator."
  /api/v1/programmes/{programme}/rules:
    post:
      summary: Change options from the next run on
      description: "An option that is given empty is dropped. Roles: coordinator."
      operationId: changeRules
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: epsilon
        in: query
        description: "Stop once the plan is proven within this share of the best.\
          \ In kidney exchange it is 0 unless given. Values: at least 0 and below\
          \ 1. Default: 0.05."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.05
      - name: rounds
        in: query
        description: "The most rounds. A round is a batch of tests that go out together.\
          \ Values: 0 or more. Default: no limit."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2147483647
      - name: budget
        in: query
        description: "The most that all tests may cost. One costs 1, unless the file\
          \ says otherwise. Values: 0 or more. Default: no limit."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: strategy
        in: query
        description: "How tests are chosen. Values: frugal, paper-adaptive, paper-nonadaptive,\
          \ plan-and-test, match-run or failure-aware. Default: frugal."
        schema:
          type: string
          enum:
          - frugal
          - paper-adaptive
          - paper-nonadaptive
          - plan-and-test
          - match-run
          - failure-aware
          default: frugal
      - name: confidence
        in: query
        description: "Also stop once the plan is within epsilon of the best with this\
          \ probability, under the stated distributions. That is likely, not proven.\
          \ Values: above 0 and below 1. Default: none."
        schema:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      - name: replan-at
        in: query
        description: "Plan on once this share of a round is in. Values: above 0 and\
          \ at most 1. Default: 1."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
      - name: seed
        in: query
        description: "Seeds the planner and the simulated lab. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: -9223372036854775808
          maximum: 9223372036854775807
          default: 1
      - name: iterations
        in: query
        description: "Paper's strategies: how often queries are drawn. Values: 0 or\
          \ more. Default: the paper's T."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 9223372036854775807
      - name: colours
        in: query
        description: "Paper's strategies: sparsify with this many colours. Values:\
          \ 1 or more. Default: the paper's number."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 9223372036854775807
      - name: learn
        in: query
        description: "Learn from the answers which groups of items do well, starting\
          \ from the stated odds. Where none are stated, it does so unasked."
        schema:
          type: boolean
          default: false
      - name: no-learn
        in: query
        description: "Learn nothing from the answers, even where no odds are stated."
        schema:
          type: boolean
          default: false
      - name: stepwise
        in: query
        description: "Test an exchange one arc at a time: fewer tests, more rounds."
        schema:
          type: boolean
          default: false
      - name: sparsify
        in: query
        description: "Paper's strategies: merge vertices at random first (its Algorithm\
          \ 4)."
        schema:
          type: boolean
          default: false
      - name: scale-by-width
        in: query
        description: "Paper's strategies: draw from the LP with no cap on x, with\
          \ probability x / w."
        schema:
          type: boolean
          default: false
      - name: allow-violation
        in: query
        description: "Matroid with bounds: also give a relaxedPlan, which may break\
          \ them a little."
        schema:
          type: boolean
          default: false
      - name: name
        in: query
        description: "The campaign's name in lists. Default: the file's."
        schema:
          type: string
      - name: oracle
        in: query
        description: "Who answers: simulated, manual, or a lab that is set up. Default:\
          \ simulated."
        schema:
          type: string
          default: simulated
      - name: after
        in: query
        description: "The id of an earlier campaign, whose results, decisions, rules,\
          \ options and lab hold for this run too. Default: none."
        schema:
          type: string
      - name: deadline
        in: query
        description: "How long a test may take, like 5d, 36h or 10s. Default: 7d."
        schema:
          type: string
          default: 7d
      - name: on-deadline
        in: query
        description: "What is done about an overdue test. Values: wait, retry or abandon.\
          \ Default: wait."
        schema:
          type: string
          enum:
          - wait
          - retry
          - abandon
          default: wait
      - name: pass-valid-for
        in: query
        description: "How long a pass holds, like 30d, or forever. Then it is tested\
          \ again, or suspended. Default: 90d for a crossmatch with a real lab, and\
          \ else forever."
        schema:
          type: string
      - name: approve
        in: query
        description: Hold each round until a person approves it.
        schema:
          type: boolean
          default: false
      - name: attempts
        in: query
        description: "With retry: how often a test is ordered before it is abandoned.\
          \ Values: 1 to 20. Default: 2."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 20
          default: 2
      - name: delay
        in: query
        description: "The milliseconds that the simulated lab takes over a test. Values:\
          \ 0 or more. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2592000000
      - name: mishaps
        in: query
        description: "How the simulated lab misbehaves. Values: all, or some of late,twice,wrong,retracted,conflicting,failed,never.\
          \ Default: none."
        schema:
          type: string
      - name: mishap-rate
        in: query
        description: "The share of tests with a mishap. Values: at least 0 and at\
          \ most 1. Default: 0.2."
        schema:
          type: number
          minimum: 0
          maximum: 1
          default: 0.2
      - name: truth
        in: query
        description: "The id of what the simulated lab is to answer, as stored at\
          \ the oracle. On the command line, a table id,value. Default: drawn from\
          \ the seed."
        schema:
          type: string
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      - name: batch
        in: query
        description: "Every round has so many tests, as far as they last and the budget\
          \ pays, and each test has a well. Values: 1 to 100000. Default: as many\
          \ as are useful."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: plate-shares
        in: query
        description: "A side or a group, such as celsius. All tests of a round have\
          \ the same one of it. Default: nothing."
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProgrammeStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      x-group-parameters: true
  /api/v1/programmes/{programme}/runs:
    post:
      summary: Start the next run
      description: "Options hold for this run alone. With an idempotency key, the\
        \ request is safe to repeat. Roles: coordinator."
      operationId: startRun
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: epsilon
        in: query
        description: "Stop once the plan is proven within this share of the best.\
          \ In kidney exchange it is 0 unless given. Values: at least 0 and below\
          \ 1. Default: 0.05."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.05
      - name: rounds
        in: query
        description: "The most rounds. A round is a batch of tests that go out together.\
          \ Values: 0 or more. Default: no limit."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2147483647
      - name: budget
        in: query
        description: "The most that all tests may cost. One costs 1, unless the file\
          \ says otherwise. Values: 0 or more. Default: no limit."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: strategy
        in: query
        description: "How tests are chosen. Values: frugal, paper-adaptive, paper-nonadaptive,\
          \ plan-and-test, match-run or failure-aware. Default: frugal."
        schema:
          type: string
          enum:
          - frugal
          - paper-adaptive
          - paper-nonadaptive
          - plan-and-test
          - match-run
          - failure-aware
          default: frugal
      - name: confidence
        in: query
        description: "Also stop once the plan is within epsilon of the best with this\
          \ probability, under the stated distributions. That is likely, not proven.\
          \ Values: above 0 and below 1. Default: none."
        schema:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      - name: replan-at
        in: query
        description: "Plan on once this share of a round is in. Values: above 0 and\
          \ at most 1. Default: 1."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
      - name: seed
        in: query
        description: "Seeds the planner and the simulated lab. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: -9223372036854775808
          maximum: 9223372036854775807
          default: 1
      - name: iterations
        in: query
        description: "Paper's strategies: how often queries are drawn. Values: 0 or\
          \ more. Default: the paper's T."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 9223372036854775807
      - name: colours
        in: query
        description: "Paper's strategies: sparsify with this many colours. Values:\
          \ 1 or more. Default: the paper's number."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 9223372036854775807
      - name: learn
        in: query
        description: "Learn from the answers which groups of items do well, starting\
          \ from the stated odds. Where none are stated, it does so unasked."
        schema:
          type: boolean
          default: false
      - name: no-learn
        in: query
        description: "Learn nothing from the answers, even where no odds are stated."
        schema:
          type: boolean
          default: false
      - name: stepwise
        in: query
        description: "Test an exchange one arc at a time: fewer tests, more rounds."
        schema:
          type: boolean
          default: false
      - name: sparsify
        in: query
        description: "Paper's strategies: merge vertices at random first (its Algorithm\
          \ 4)."
        schema:
          type: boolean
          default: false
      - name: scale-by-width
        in: query
        description: "Paper's strategies: draw from the LP with no cap on x, with\
          \ probability x / w."
        schema:
          type: boolean
          default: false
      - name: allow-violation
        in: query
        description: "Matroid with bounds: also give a relaxedPlan, which may break\
          \ them a little."
        schema:
          type: boolean
          default: false
      - name: name
        in: query
        description: "The campaign's name in lists. Default: the file's."
        schema:
          type: string
      - name: oracle
        in: query
        description: "Who answers: simulated, manual, or a lab that is set up. Default:\
          \ simulated."
        schema:
          type: string
          default: simulated
      - name: after
        in: query
        description: "The id of an earlier campaign, whose results, decisions, rules,\
          \ options and lab hold for this run too. Default: none."
        schema:
          type: string
      - name: deadline
        in: query
        description: "How long a test may take, like 5d, 36h or 10s. Default: 7d."
        schema:
          type: string
          default: 7d
      - name: on-deadline
        in: query
        description: "What is done about an overdue test. Values: wait, retry or abandon.\
          \ Default: wait."
        schema:
          type: string
          enum:
          - wait
          - retry
          - abandon
          default: wait
      - name: pass-valid-for
        in: query
        description: "How long a pass holds, like 30d, or forever. Then it is tested\
          \ again, or suspended. Default: 90d for a crossmatch with a real lab, and\
          \ else forever."
        schema:
          type: string
      - name: approve
        in: query
        description: Hold each round until a person approves it.
        schema:
          type: boolean
          default: false
      - name: attempts
        in: query
        description: "With retry: how often a test is ordered before it is abandoned.\
          \ Values: 1 to 20. Default: 2."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 20
          default: 2
      - name: delay
        in: query
        description: "The milliseconds that the simulated lab takes over a test. Values:\
          \ 0 or more. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2592000000
      - name: mishaps
        in: query
        description: "How the simulated lab misbehaves. Values: all, or some of late,twice,wrong,retracted,conflicting,failed,never.\
          \ Default: none."
        schema:
          type: string
      - name: mishap-rate
        in: query
        description: "The share of tests with a mishap. Values: at least 0 and at\
          \ most 1. Default: 0.2."
        schema:
          type: number
          minimum: 0
          maximum: 1
          default: 0.2
      - name: truth
        in: query
        description: "The id of what the simulated lab is to answer, as stored at\
          \ the oracle. On the command line, a table id,value. Default: drawn from\
          \ the seed."
        schema:
          type: string
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      - name: batch
        in: query
        description: "Every round has so many tests, as far as they last and the budget\
          \ pays, and each test has a well. Values: 1 to 100000. Default: as many\
          \ as are useful."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: plate-shares
        in: query
        description: "A side or a group, such as celsius. All tests of a round have\
          \ the same one of it. Default: nothing."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProgrammeFiles"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      x-group-parameters: true
  /api/v1/programmes/{programme}/simulations:
    post:
      summary: Start the same on generated years
      operationId: startYears
      tags:
      - programmes
      parameters:
      - name: programme
        in: path
        required: true
        schema:
          type: string
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: epsilon
        in: query
        description: "Stop once the plan is proven within this share of the best.\
          \ In kidney exchange it is 0 unless given. Values: at least 0 and below\
          \ 1. Default: 0.05."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.05
      - name: rounds
        in: query
        description: "The most rounds. A round is a batch of tests that go out together.\
          \ Values: 0 or more. Default: no limit."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2147483647
      - name: budget
        in: query
        description: "The most that all tests may cost. One costs 1, unless the file\
          \ says otherwise. Values: 0 or more. Default: no limit."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: strategy
        in: query
        description: "How tests are chosen. Values: frugal, paper-adaptive, paper-nonadaptive,\
          \ plan-and-test, match-run or failure-aware. Default: frugal."
        schema:
          type: string
          enum:
          - frugal
          - paper-adaptive
          - paper-nonadaptive
          - plan-and-test
          - match-run
          - failure-aware
          default: frugal
      - name: confidence
        in: query
        description: "Also stop once the plan is within epsilon of the best with this\
          \ probability, under the stated distributions. That is likely, not proven.\
          \ Values: above 0 and below 1. Default: none."
        schema:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      - name: replan-at
        in: query
        description: "Plan on once this share of a round is in. Values: above 0 and\
          \ at most 1. Default: 1."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
      - name: seed
        in: query
        description: "Seeds the planner and the simulated lab. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: -9223372036854775808
          maximum: 9223372036854775807
          default: 1
      - name: iterations
        in: query
        description: "Paper's strategies: how often queries are drawn. Values: 0 or\
          \ more. Default: the paper's T."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 9223372036854775807
      - name: colours
        in: query
        description: "Paper's strategies: sparsify with this many colours. Values:\
          \ 1 or more. Default: the paper's number."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 9223372036854775807
      - name: learn
        in: query
        description: "Learn from the answers which groups of items do well, starting\
          \ from the stated odds. Where none are stated, it does so unasked."
        schema:
          type: boolean
          default: false
      - name: no-learn
        in: query
        description: "Learn nothing from the answers, even where no odds are stated."
        schema:
          type: boolean
          default: false
      - name: stepwise
        in: query
        description: "Test an exchange one arc at a time: fewer tests, more rounds."
        schema:
          type: boolean
          default: false
      - name: sparsify
        in: query
        description: "Paper's strategies: merge vertices at random first (its Algorithm\
          \ 4)."
        schema:
          type: boolean
          default: false
      - name: scale-by-width
        in: query
        description: "Paper's strategies: draw from the LP with no cap on x, with\
          \ probability x / w."
        schema:
          type: boolean
          default: false
      - name: allow-violation
        in: query
        description: "Matroid with bounds: also give a relaxedPlan, which may break\
          \ them a little."
        schema:
          type: boolean
          default: false
      - name: trials
        in: query
        description: "Repeat over this many drawn truths, and give means and ranges.\
          \ Values: 1 to 100000. Default: one campaign on the command line, and 20\
          \ on the services, which take up to 1000."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: curve
        in: query
        description: "Also try several budgets in one, two and three rounds, beside\
          \ today's practice. It takes about ten times as long."
        schema:
          type: boolean
          default: false
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      - name: batch
        in: query
        description: "Every round has so many tests, as far as they last and the budget\
          \ pays, and each test has a well. Values: 1 to 100000. Default: as many\
          \ as are useful."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: plate-shares
        in: query
        description: "A side or a group, such as celsius. All tests of a round have\
          \ the same one of it. Default: nothing."
        schema:
          type: string
      - name: interval
        in: query
        description: "The time from one run to the next, like 30d. Default: the real\
          \ runs' days in a replay, and else 91d."
        schema:
          type: string
      - name: years
        in: query
        description: "How many years are generated. Values: 1 to 20. Default: 3."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 20
          default: 3
      - name: pool
        in: query
        description: "The recipients who wait at the first run. Values: 0 to 1000.\
          \ Default: 300."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 1000
          default: 300
      - name: arrivals
        in: query
        description: "The recipients who join in a year, with their donors. Values:\
          \ 0 to 1000. Default: four fifths of the pool."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 1000
      - name: altruists
        in: query
        description: "The altruists who join in a year. Values: 0 to 1000. Default:\
          \ a tenth of the pool."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 1000
      - name: departures
        in: query
        description: "The share of those waiting who leave within a year, with no\
          \ transplant from the programme. Values: at least 0 and below 1. Default:\
          \ 0.3."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.3
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreviewStatus"
        "403":
          description: Not Allowed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: "A token is needed, or is not valid"
        default:
          description: "Why it was refused or has failed. After 429 and 503, try again\
            \ later"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
      description: "Roles: coordinator."
      x-group-parameters: true
  /api/v1/successions:
    post:
      summary: "Say who would join and leave with a problem file, and which answers\
        \ would carry over"
      description: "It needs the option after. Roles: coordinator."
      operationId: rehearseSuccession
      tags:
      - campaigns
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
                $ref: "#/components/schemas/Succession"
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
      parameters:
      - name: p
        in: query
        description: "The chance of success of every item, overriding the file. Values:\
          \ above 0 and at most 1. Default: as in the file."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
      - name: max-cycle
        in: query
        description: "Kidney exchange: the most transplants in a cycle. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: max-chain
        in: query
        description: "Kidney exchange: the most transplants in a chain. Values: 0\
          \ to 20. Default: as in the file, or 3."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 20
      - name: objective
        in: query
        description: "Kidney exchange: levels in rank order, with commas between.\
          \ Give uk, or some of transplants, score, expected-transplants, waiting-days,\
          \ effective-two-ways, transplants-with-list, three-ways, back-arcs, uk-score.\
          \ Default: as in the file, or the score."
        schema:
          type: string
      - name: require
        in: query
        description: "Kidney exchange: a recipient whose transplant comes before every\
          \ level. May be repeated. Default: as in the file."
        schema:
          type: string
      - name: dropout
        in: query
        description: "Kidney exchange: the chance that a pair drops out after passing\
          \ its tests, for expected-transplants. It overrides the file. Values: at\
          \ least 0 and below 1. Default: as in the file, or 0."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
      - name: chain-end
        in: query
        description: "Kidney exchange: what becomes of a chain's last donor, and of\
          \ an altruist with no chain. Values: waiting-list or bridge. Default: as\
          \ in the file, or waiting-list."
        schema:
          type: string
          enum:
          - waiting-list
          - bridge
      - name: chain-end-value
        in: query
        description: "Kidney exchange: what such a donor adds to the score, unless\
          \ the file gives their end_value. Values: 0 or more. Default: 0."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: centre-limit
        in: query
        description: "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.\
          \ May be repeated. Default: as in the file."
        schema:
          type: string
      - name: mfi-cutoff
        in: query
        description: "Lists of people: an antibody whose strength is below this is\
          \ acceptable, unless its recipient has their own mfi_cutoff. Values: 0 or\
          \ more. Default: none, so every antibody counts."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: as-of
        in: query
        description: "Kidney exchange: the day up to which waiting-days, and ages\
          \ from birth dates, are counted. Default: as in the file, or today."
        schema:
          type: string
      - name: explain
        in: query
        description: "Kidney exchange: say why the pool has an arc, written as D1>R2,\
          \ or lacks it. May be repeated. Default: none."
        schema:
          type: string
      - name: as
        in: query
        description: "For a graph file: what is to be packed. Values: matching, bipartite,\
          \ stable-set or forest. Default: none."
        schema:
          type: string
          enum:
          - matching
          - bipartite
          - stable-set
          - forest
      - name: left-capacity
        in: query
        description: "Bipartite: how many edges each on the left takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: right-capacity
        in: query
        description: "Bipartite: how many edges each on the right takes. Values: 0\
          \ to 5000000. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 5000000
      - name: columns
        in: query
        description: "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating.\
          \ A role may also be uses:RESOURCE, or ignore. May be repeated. Default:\
          \ by their names."
        schema:
          type: string
      - name: forbid-blanks
        in: query
        description: "A list of pairs: a pair whose value is blank cannot be had."
        schema:
          type: boolean
          default: false
      - name: untested-up-to
        in: query
        description: "A list or matrix of pairs: a blank value is not measured yet,\
          \ and may be up to this. The other values are known results. Values: 0 or\
          \ more. Default: none."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: capacity
        in: query
        description: "A table with one resource, and no row of capacities: how much\
          \ there is of it. Values: 0 or more. Default: as in the file."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: first-line
        in: query
        description: "Edge lists: what the first line is. Values: header or edge.\
          \ Default: by its looks."
        schema:
          type: string
          enum:
          - header
          - edge
      - name: sense
        in: query
        description: "Tables of pairs, plain tables and integer programs: which way\
          \ the objective goes, overriding the file. Values: max or min. Default:\
          \ as in the file."
        schema:
          type: string
          enum:
          - max
          - min
      - name: exact-names
        in: query
        description: "Take names as written: case and spacing tell them apart, and\
          \ NA or Total is a name like any other."
        schema:
          type: boolean
          default: false
      - name: encoding
        in: query
        description: "The encoding of text files. Default: by its content."
        schema:
          type: string
      - name: unit
        in: query
        description: Make every item worth 0 or 1.
        schema:
          type: boolean
          default: false
      - name: epsilon
        in: query
        description: "Stop once the plan is proven within this share of the best.\
          \ In kidney exchange it is 0 unless given. Values: at least 0 and below\
          \ 1. Default: 0.05."
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.05
      - name: rounds
        in: query
        description: "The most rounds. A round is a batch of tests that go out together.\
          \ Values: 0 or more. Default: no limit."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2147483647
      - name: budget
        in: query
        description: "The most that all tests may cost. One costs 1, unless the file\
          \ says otherwise. Values: 0 or more. Default: no limit."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: strategy
        in: query
        description: "How tests are chosen. Values: frugal, paper-adaptive, paper-nonadaptive,\
          \ plan-and-test, match-run or failure-aware. Default: frugal."
        schema:
          type: string
          enum:
          - frugal
          - paper-adaptive
          - paper-nonadaptive
          - plan-and-test
          - match-run
          - failure-aware
          default: frugal
      - name: confidence
        in: query
        description: "Also stop once the plan is within epsilon of the best with this\
          \ probability, under the stated distributions. That is likely, not proven.\
          \ Values: above 0 and below 1. Default: none."
        schema:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      - name: replan-at
        in: query
        description: "Plan on once this share of a round is in. Values: above 0 and\
          \ at most 1. Default: 1."
        schema:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
      - name: seed
        in: query
        description: "Seeds the planner and the simulated lab. Default: 1."
        schema:
          type: integer
          format: int64
          minimum: -9223372036854775808
          maximum: 9223372036854775807
          default: 1
      - name: iterations
        in: query
        description: "Paper's strategies: how often queries are drawn. Values: 0 or\
          \ more. Default: the paper's T."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 9223372036854775807
      - name: colours
        in: query
        description: "Paper's strategies: sparsify with this many colours. Values:\
          \ 1 or more. Default: the paper's number."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 9223372036854775807
      - name: learn
        in: query
        description: "Learn from the answers which groups of items do well, starting\
          \ from the stated odds. Where none are stated, it does so unasked."
        schema:
          type: boolean
          default: false
      - name: no-learn
        in: query
        description: "Learn nothing from the answers, even where no odds are stated."
        schema:
          type: boolean
          default: false
      - name: stepwise
        in: query
        description: "Test an exchange one arc at a time: fewer tests, more rounds."
        schema:
          type: boolean
          default: false
      - name: sparsify
        in: query
        description: "Paper's strategies: merge vertices at random first (its Algorithm\
          \ 4)."
        schema:
          type: boolean
          default: false
      - name: scale-by-width
        in: query
        description: "Paper's strategies: draw from the LP with no cap on x, with\
          \ probability x / w."
        schema:
          type: boolean
          default: false
      - name: allow-violation
        in: query
        description: "Matroid with bounds: also give a relaxedPlan, which may break\
          \ them a little."
        schema:
          type: boolean
          default: false
      - name: name
        in: query
        description: "The campaign's name in lists. Default: the file's."
        schema:
          type: string
      - name: oracle
        in: query
        description: "Who answers: simulated, manual, or a lab that is set up. Default:\
          \ simulated."
        schema:
          type: string
          default: simulated
      - name: after
        in: query
        description: "The id of an earlier campaign, whose results, decisions, rules,\
          \ options and lab hold for this run too. Default: none."
        schema:
          type: string
      - name: deadline
        in: query
        description: "How long a test may take, like 5d, 36h or 10s. Default: 7d."
        schema:
          type: string
          default: 7d
      - name: on-deadline
        in: query
        description: "What is done about an overdue test. Values: wait, retry or abandon.\
          \ Default: wait."
        schema:
          type: string
          enum:
          - wait
          - retry
          - abandon
          default: wait
      - name: pass-valid-for
        in: query
        description: "How long a pass holds, like 30d, or forever. Then it is tested\
          \ again, or suspended. Default: 90d for a crossmatch with a real lab, and\
          \ else forever."
        schema:
          type: string
      - name: approve
        in: query
        description: Hold each round until a person approves it.
        schema:
          type: boolean
          default: false
      - name: attempts
        in: query
        description: "With retry: how often a test is ordered before it is abandoned.\
          \ Values: 1 to 20. Default: 2."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 20
          default: 2
      - name: delay
        in: query
        description: "The milliseconds that the simulated lab takes over a test. Values:\
          \ 0 or more. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 0
          maximum: 2592000000
      - name: mishaps
        in: query
        description: "How the simulated lab misbehaves. Values: all, or some of late,twice,wrong,retracted,conflicting,failed,never.\
          \ Default: none."
        schema:
          type: string
      - name: mishap-rate
        in: query
        description: "The share of tests with a mishap. Values: at least 0 and at\
          \ most 1. Default: 0.2."
        schema:
          type: number
          minimum: 0
          maximum: 1
          default: 0.2
      - name: truth
        in: query
        description: "The id of what the simulated lab is to answer, as stored at\
          \ the oracle. On the command line, a table id,value. Default: drawn from\
          \ the seed."
        schema:
          type: string
      - name: check
        in: query
        description: "Kidney exchange: a check that each arc must also pass, like\
          \ review:cost=0.05,p=0.7. Further keys are per=pair, lab, deadline and valid.\
          \ The arc's own test is crossmatch. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: shared-cost
        in: query
        description: "What is paid once in a round for each donor, left, right or\
          \ group that is tested, like donor=1. May be repeated. Default: as in the\
          \ file, or none."
        schema:
          type: string
      - name: measured
        in: query
        description: "Tables: values lie anywhere in their ranges, and have no upper\
          \ limit unless the table gives one. The columns low and high imply it, and\
          \ so does each of the next three options."
        schema:
          type: boolean
          default: false
      - name: choose
        in: query
        description: "A plain table with a column id: the plan is its best so many\
          \ rows. Values: 1 to 5000000. Default: none."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000000
      - name: scale
        in: query
        description: "Tables: with log, values are compared by their ratios, and a\
          \ plan's value is the geometric mean of its items'. Values: linear or log.\
          \ Default: linear."
        schema:
          type: string
          enum:
          - linear
          - log
          default: linear
      - name: noise
        in: query
        description: "The standard deviation of one reading. With the scale log it\
          \ is a share, like 0.2. Values: 0 or more. Default: from replicates, if\
          \ there are any."
        schema:
          type: number
          minimum: 0
          maximum: 100000000000
      - name: widen
        in: query
        description: "Stretch the range of every item to hold this value. For a table,\
          \ inf takes the limit at the best end away. May be repeated. Default: none."
        schema:
          type: string
      - name: batch
        in: query
        description: "Every round has so many tests, as far as they last and the budget\
          \ pays, and each test has a well. Values: 1 to 100000. Default: as many\
          \ as are useful."
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 100000
      - name: plate-shares
        in: query
        description: "A side or a group, such as celsius. All tests of a round have\
          \ the same one of it. Default: nothing."
        schema:
          type: string
      x-group-parameters: true
  /api/v1/templates/{kind}.{extension}:
    get:
      summary: "Get a small table of one kind, to write over"
      description: "The kinds are assignment, matrix, measurements, pairs, packing,\
        \ kidney, donors, recipients, people, antigens and known. Roles: viewer, coordinator."
      operationId: getTemplate
      tags:
      - campaigns
      parameters:
      - name: extension
        in: path
        required: true
        schema:
          type: string
          pattern: csv|xlsx
      - name: kind
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The table
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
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
info:
  title: Assay planner
  version: "1"
security:
- token: []
- {}
