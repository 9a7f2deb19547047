# Card credit: offers, agreements, repayments and rates.

paths:
  /v1/installment-eligibility:
    post:
      tags: [Card instalments]
      operationId: installmentEligibilityForTransactionEvents
      summary: Check which transactions have offers
      description: Stores and prices nothing.
      x-access: [organization]
      x-read-only: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/InstallmentEligibilityInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InstallmentEligibility'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/transaction-events/{id}/installment-offers:
    get:
      tags: [Card instalments]
      operationId: installmentOffersForTransactionEvent
      summary: List a transaction's offers
      description: One for each installment plan in effect today whose range holds the amount, within the credit limit.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InstallmentOffers'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/installment-agreements:
    post:
      tags: [Card instalments]
      operationId: activateInstallmentAgreementForTransactionEvent
      summary: Activate an agreement
      description: |-
        Takes the offer of one plan and makes its schedule. A transaction is converted once.

        Errors: `TRANSACTION_NOT_CLEARED`, `TRANSACTION_ALREADY_CONVERTED`, `CREDIT_PLAN_NOT_ACTIVE`,
        `AMOUNT_OUTSIDE_PLAN_RANGE`, `CREDIT_LIMIT_EXCEEDED`, `QUOTE_CHANGED`, `CURRENCY_MISMATCH`,
        `AMOUNT_TOO_LARGE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/InstallmentAgreementInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InstallmentAgreement'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Card instalments]
      operationId: listInstallmentAgreements
      summary: List agreements
      x-access: [organization]
      parameters:
        - name: financialAccountId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: installmentAgreementStatus
          in: query
          schema: {$ref: '#/components/schemas/InstallmentAgreementStatus'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InstallmentAgreementList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/financial-accounts/{id}/installment-agreements:
    get:
      tags: [Card instalments]
      operationId: installmentAgreements
      summary: List an account's agreements
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: installmentAgreementStatus
          in: query
          schema: {$ref: '#/components/schemas/InstallmentAgreementStatus'}
        - name: transactionEventIds
          in: query
          schema:
            type: array
            items: {type: string, minLength: 1, maxLength: 255}
            maxItems: 1000
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InstallmentAgreementList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/installment-agreements/{id}:
    get:
      tags: [Card instalments]
      operationId: nodeInstallmentAgreement
      summary: Get an agreement
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InstallmentAgreement'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/financial-accounts/{id}/repayments:
    post:
      tags: [Card instalments]
      operationId: createRepayment
      summary: Record a repayment
      description: |-
        Fills the account's open agreements by due date, oldest first, and late fees after all else that is due.
        None gets more than its `payoffAmount` while another is open, so the sum of those closes them all. Anything
        between that and what is outstanding is held as a schedule's `creditBalance`.

        Errors: `RECEIVED_ON_IN_FUTURE`, `REPAYMENT_EXCEEDS_BALANCE`, `REPAYMENT_REFERENCE_EXISTS`, `CURRENCY_MISMATCH`,
        `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`, `DATE_TOO_EARLY`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RepaymentInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Repayment'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Card instalments]
      operationId: listRepayments
      summary: List an account's repayments
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RepaymentList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/repayments/{id}:
    get:
      tags: [Card instalments]
      operationId: getRepayment
      summary: Get a repayment
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Repayment'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/apr-calculations:
    post:
      tags: [Card instalments]
      operationId: calculateApr
      summary: Calculate an annual percentage rate
      description: |-
        The calculation behind every offer, for any loan. Stores nothing.

        Errors: `APR_NO_SOLUTION`, `TOO_MANY_PAYMENTS`, `INVALID_PAYMENT_DATE`, `AMOUNT_TOO_PRECISE`,
        `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.
      x-access: [organization]
      x-read-only: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AprCalculationInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AprCalculation'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

components:
  schemas:
    InstallmentEligibilityInput:
      type: object
      additionalProperties: false
      required: [cardTransactionEventIds]
      properties:
        cardTransactionEventIds:
          type: array
          items: {type: string, minLength: 1, maxLength: 255}
          minItems: 1
          maxItems: 1000
      example:
        cardTransactionEventIds: [te_06kq3v8m1hx7b2t5w9c4e0nrdg]

    TransactionEventEligibility:
      type: object
      description: Whether a transaction has any offer. Each is judged alone.
      required: [transactionEvent, eligibility, reason]
      properties:
        transactionEvent: {$ref: '#/components/schemas/TransactionEvent'}
        eligibility:
          type: string
          enum: [ELIGIBLE, NOT_ELIGIBLE]
        reason:
          type: string
          enum: [TRANSACTION_NOT_CLEARED, TRANSACTION_ALREADY_CONVERTED, CREDIT_PLAN_NOT_ACTIVE, AMOUNT_OUTSIDE_PLAN_RANGE,
            CREDIT_LIMIT_EXCEEDED, null]
          nullable: true
          description: Why not, for the plan that comes closest.

    InstallmentEligibility:
      type: object
      required: [eligibilityByTransactionEvent]
      properties:
        eligibilityByTransactionEvent:
          type: array
          items: {$ref: '#/components/schemas/TransactionEventEligibility'}
          description: In the order asked.
      example:
        eligibilityByTransactionEvent:
          - transactionEvent:
              id: te_06kq3v8m1hx7b2t5w9c4e0nrdg
              financialAccountId: ac_06kq3v8m1hx7b2t5w9c4e0nrdg
              type: CLEARING
              approvedAmount: {value: 40000, currencyCode: USD}
              paymentCardId: null
              reference: txn-2041
              installmentAgreementId: null
              createdAt: '2027-01-04T09:30:00Z'
            eligibility: ELIGIBLE
            reason: null

    InstallmentLateFee:
      type: object
      description: Charged once for each due date that is still unpaid when the grace days have passed.
      required: [amount, graceDays]
      properties:
        amount: {$ref: '#/components/schemas/Money'}
        graceDays: {type: integer}
      nullable: true

    InstallmentDetails:
      type: object
      description: What an offer costs.
      required: [totalCost, totalPrincipal, totalFees, principalDuePerPeriod, feesChargedPerPeriod, apr, aprc, lateFee]
      properties:
        totalCost:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: Principal plus fees.
        totalPrincipal: {$ref: '#/components/schemas/Money'}
        totalFees: {$ref: '#/components/schemas/Money'}
        principalDuePerPeriod:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: That of the first period; the last may be less.
        feesChargedPerPeriod:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: That of the first period.
        apr:
          type: string
          description: The US rate (Regulation Z, Appendix J) in percent, with four decimals.
        aprc:
          type: string
          description: The EU rate (Directive 2008/48/EC, Annex I) in percent, with four decimals.
        lateFee:
          type: object
          allOf:
            - {$ref: '#/components/schemas/InstallmentLateFee'}
          nullable: true

    InstallmentLine:
      type: object
      description: A sum that an offer makes due. It becomes the schedule's line of the same number.
      required: [number, kind, description, dueDate, amount]
      properties:
        number: {type: integer}
        kind: {$ref: '#/components/schemas/AnyLineKind'}
        description: {type: string}
        dueDate: {type: string, format: date}
        amount: {$ref: '#/components/schemas/Money'}

    InstallmentOffer:
      type: object
      description: A transaction priced on one plan, if activated today.
      required: [creditPlan, details, lines]
      properties:
        creditPlan: {$ref: '#/components/schemas/CreditPlan'}
        details: {$ref: '#/components/schemas/InstallmentDetails'}
        lines: {type: array, items: {$ref: '#/components/schemas/InstallmentLine'}}

    InstallmentOffers:
      type: object
      required: [transactionEvent, offers]
      properties:
        transactionEvent: {$ref: '#/components/schemas/TransactionEvent'}
        offers:
          type: array
          items: {$ref: '#/components/schemas/InstallmentOffer'}
          description: Longest first. Empty when the transaction is not eligible.
      example:
        transactionEvent:
          id: te_06kq3v8m1hx7b2t5w9c4e0nrdg
          financialAccountId: ac_06kq3v8m1hx7b2t5w9c4e0nrdg
          type: CLEARING
          approvedAmount: {value: 40000, currencyCode: USD}
          paymentCardId: null
          reference: txn-2041
          installmentAgreementId: null
          createdAt: '2027-01-04T09:30:00Z'
        offers:
          - creditPlan:
              id: crppn_06kq3v8m1hx7b2t5w9c4e0nrdg
              cardProductId: pd_06kq3v8m1hx7b2t5w9c4e0nrdg
              creditPlanTemplateId: crppt_06kq3v8m1hx7b2t5w9c4e0nrdg
              name: Two months
              status: ACTIVE
              planType: STANDARD
              balanceType: INSTALLMENT
              riskBasedPricingPolicy: {isRiskBased: false}
              percentageOfCreditLimit: 100
              interestPolicy: null
              installmentPolicy:
                numberOfPeriods: 2
                principalAmountRange:
                  minimumInclusive: {value: 10000, currencyCode: USD}
                  maximumInclusive: {value: 1000000, currencyCode: USD}
              feeSchedule: null
              effectiveFromDate: "2027-01-04"
              effectiveThroughDate: null
              createdAt: '2027-01-04T09:30:00Z'
              updatedAt: '2027-01-04T09:30:00Z'
            details:
              totalCost: {value: 40000, currencyCode: USD}
              totalPrincipal: {value: 40000, currencyCode: USD}
              totalFees: {value: 0, currencyCode: USD}
              principalDuePerPeriod: {value: 20000, currencyCode: USD}
              feesChargedPerPeriod: {value: 0, currencyCode: USD}
              apr: "0.0000"
              aprc: "0.0000"
              lateFee: null
            lines:
              - number: 1
                kind: PRINCIPAL
                description: Instalment 1 of 2
                dueDate: "2027-02-04"
                amount: {value: 20000, currencyCode: USD}
              - number: 2
                kind: PRINCIPAL
                description: Instalment 2 of 2
                dueDate: "2027-03-04"
                amount: {value: 20000, currencyCode: USD}

    InstallmentAgreementStatus:
      type: string
      description: 'Follows the schedule: `CHARGED_OFF` when it is written off, `REVERSED` when it is canceled. A reversed
        payment reopens a `PAID_OFF` agreement.'
      enum: [OPEN, PAID_OFF, CHARGED_OFF, REVERSED]

    InstallmentPaymentsCompleted:
      type: object
      description: What has been paid. Credited sums are not counted.
      required: [principalBalancePaid, feesPaid, numberOfInstallmentsCompleted]
      properties:
        principalBalancePaid: {$ref: '#/components/schemas/Money'}
        feesPaid:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: Late fees included.
        numberOfInstallmentsCompleted:
          type: integer
          description: Those on which nothing is owed any more, paid or credited; not those given up by a cancellation or write-off.

    InstallmentPaymentsRemaining:
      type: object
      description: What is outstanding.
      required: [principalBalanceRemaining, estimatedFeesRemaining, numberOfInstallmentsRemaining]
      properties:
        principalBalanceRemaining: {$ref: '#/components/schemas/Money'}
        estimatedFeesRemaining:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: Late fees included. Paying off early waives those of periods not yet begun.
        numberOfInstallmentsRemaining: {type: integer}

    InstallmentAgreementSnapshot:
      type: object
      description: The agreement's schedule, summed up.
      required: [asOf, installmentPaymentsCompleted, installmentPaymentsRemaining, payoffAmount]
      properties:
        asOf: {type: string, format: date-time}
        installmentPaymentsCompleted: {$ref: '#/components/schemas/InstallmentPaymentsCompleted'}
        installmentPaymentsRemaining: {$ref: '#/components/schemas/InstallmentPaymentsRemaining'}
        payoffAmount:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: What closes the agreement today.

    InstallmentAgreementStatusChange:
      type: object
      required: [previousStatus, newStatus, createdAt]
      properties:
        previousStatus: {$ref: '#/components/schemas/InstallmentAgreementStatus'}
        newStatus: {$ref: '#/components/schemas/InstallmentAgreementStatus'}
        createdAt: {type: string, format: date-time}

    InstallmentAgreementInput:
      type: object
      additionalProperties: false
      required: [creditPlanId, cardTransactionEventId]
      properties:
        creditPlanId: {type: string, minLength: 1, maxLength: 255}
        cardTransactionEventId: {type: string, minLength: 1, maxLength: 255}
        expectedTotalCost:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: The `totalCost` that the cardholder was shown. If it has changed, nothing is activated.
      example:
        creditPlanId: crppn_06kq3v8m1hx7b2t5w9c4e0nrdg
        cardTransactionEventId: te_06kq3v8m1hx7b2t5w9c4e0nrdg
        expectedTotalCost: {value: 40000, currencyCode: USD}

    InstallmentAgreement:
      type: object
      description: An offer that was taken. Payments, credits and collection go through its schedule.
      required: [id, financialAccountId, scheduleId, status, agreement, transactionEvent, snapshot, statusHistory, installmentAgreementPeriodStart,
        createdAt, updatedAt]
      properties:
        id: {type: string}
        financialAccountId: {type: string}
        scheduleId: {type: string}
        status: {$ref: '#/components/schemas/InstallmentAgreementStatus'}
        agreement:
          allOf:
            - {$ref: '#/components/schemas/InstallmentOffer'}
          description: The offer as it was taken. The schedule has the lines as they stand now.
        transactionEvent: {$ref: '#/components/schemas/TransactionEvent'}
        snapshot: {$ref: '#/components/schemas/InstallmentAgreementSnapshot'}
        statusHistory:
          type: array
          items: {$ref: '#/components/schemas/InstallmentAgreementStatusChange'}
          description: Oldest first; empty until the status first changes.
        installmentAgreementPeriodStart: {type: string, format: date-time}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: crins_06kq3v8m1hx7b2t5w9c4e0nrdg
        financialAccountId: ac_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        status: OPEN
        agreement:
          creditPlan:
            id: crppn_06kq3v8m1hx7b2t5w9c4e0nrdg
            cardProductId: pd_06kq3v8m1hx7b2t5w9c4e0nrdg
            creditPlanTemplateId: crppt_06kq3v8m1hx7b2t5w9c4e0nrdg
            name: Two months
            status: ACTIVE
            planType: STANDARD
            balanceType: INSTALLMENT
            riskBasedPricingPolicy: {isRiskBased: false}
            percentageOfCreditLimit: 100
            interestPolicy: null
            installmentPolicy:
              numberOfPeriods: 2
              principalAmountRange:
                minimumInclusive: {value: 10000, currencyCode: USD}
                maximumInclusive: {value: 1000000, currencyCode: USD}
            feeSchedule: null
            effectiveFromDate: "2027-01-04"
            effectiveThroughDate: null
            createdAt: '2027-01-04T09:30:00Z'
            updatedAt: '2027-01-04T09:30:00Z'
          details:
            totalCost: {value: 40000, currencyCode: USD}
            totalPrincipal: {value: 40000, currencyCode: USD}
            totalFees: {value: 0, currencyCode: USD}
            principalDuePerPeriod: {value: 20000, currencyCode: USD}
            feesChargedPerPeriod: {value: 0, currencyCode: USD}
            apr: "0.0000"
            aprc: "0.0000"
            lateFee: null
          lines:
            - number: 1
              kind: PRINCIPAL
              description: Instalment 1 of 2
              dueDate: "2027-02-04"
              amount: {value: 20000, currencyCode: USD}
            - number: 2
              kind: PRINCIPAL
              description: Instalment 2 of 2
              dueDate: "2027-03-04"
              amount: {value: 20000, currencyCode: USD}
        transactionEvent:
          id: te_06kq3v8m1hx7b2t5w9c4e0nrdg
          financialAccountId: ac_06kq3v8m1hx7b2t5w9c4e0nrdg
          type: CLEARING
          approvedAmount: {value: 40000, currencyCode: USD}
          paymentCardId: null
          reference: txn-2041
          installmentAgreementId: crins_06kq3v8m1hx7b2t5w9c4e0nrdg
          createdAt: '2027-01-04T09:30:00Z'
        snapshot:
          asOf: '2027-01-04T09:30:00Z'
          installmentPaymentsCompleted:
            principalBalancePaid: {value: 0, currencyCode: USD}
            feesPaid: {value: 0, currencyCode: USD}
            numberOfInstallmentsCompleted: 0
          installmentPaymentsRemaining:
            principalBalanceRemaining: {value: 40000, currencyCode: USD}
            estimatedFeesRemaining: {value: 0, currencyCode: USD}
            numberOfInstallmentsRemaining: 2
          payoffAmount: {value: 40000, currencyCode: USD}
        statusHistory: []
        installmentAgreementPeriodStart: '2027-01-04T09:30:00Z'
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    InstallmentAgreementList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/InstallmentAgreement'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    RepaymentInput:
      type: object
      additionalProperties: false
      required: [amount]
      properties:
        amount: {$ref: '#/components/schemas/Money'}
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Your bank or processor reference; unique in the account.
        receivedOn:
          type: string
          format: date
          description: By default today. A covering repayment received within grace credits the late fee.
      example:
        amount: {value: 20000, currencyCode: USD}

    Repayment:
      type: object
      description: One sum from a cardholder, shared among open agreements.
      required: [id, financialAccountId, amount, reference, payments, createdAt]
      properties:
        id: {type: string}
        financialAccountId: {type: string}
        amount: {$ref: '#/components/schemas/Money'}
        reference: {type: string, nullable: true}
        payments:
          type: array
          items: {$ref: '#/components/schemas/Payment'}
          description: One for each agreement reached, oldest agreement first. Each can be reversed or refunded. They
            are the schedules' payments, so their amounts are strings in major units. One that is voided leaves the list
            and `amount`; with the last, the repayment leaves the account's list and frees its `reference`.
        createdAt: {type: string, format: date-time}
      example:
        id: rpy_06kq3v8m1hx7b2t5w9c4e0nrdg
        financialAccountId: ac_06kq3v8m1hx7b2t5w9c4e0nrdg
        amount: {value: 20000, currencyCode: USD}
        reference: null
        payments:
          - id: pay_06kq3v8m1hx7b2t5w9c4e0nrdg
            scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
            currency: USD
            amount: "200.00"
            refunded: "0.00"
            reversed: "0.00"
            refundPending: "0.00"
            reference: null
            receivedOn: "2027-01-04"
            payee: null
            allocation: NEXT
            allocations:
              - {lineNumber: 1, amount: "200.00"}
            provider: null
            providerPaymentId: null
            entryId: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
            voidedAt: null
            heldBy: PLATFORM
            heldByLandlord: "0.00"
            createdAt: '2027-01-04T09:30:00Z'
            updatedAt: '2027-01-04T09:30:00Z'
        createdAt: '2027-01-04T09:30:00Z'

    RepaymentList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Repayment'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    AprMethod:
      type: string
      description: '`US_REG_Z` is the nominal actuarial rate of Regulation Z, Appendix J. `EU_APRC` is the compounded
        rate of Directive 2008/48/EC, Annex I.'
      enum: [US_REG_Z, EU_APRC]

    AprUnit:
      type: string
      description: A standard interval of time.
      enum: [DAY, WEEK, SEMIMONTH, MONTH, YEAR]

    UnitPeriod:
      type: object
      description: The time between payments.
      additionalProperties: false
      required: [unit]
      properties:
        unit: {$ref: '#/components/schemas/AprUnit'}
        count:
          type: integer
          minimum: 1
          maximum: 3660
          description: Default `1`.

    PaymentRun:
      type: object
      description: Equal payments, one unit period apart.
      additionalProperties: false
      required: [count, amount]
      properties:
        count: {type: integer, minimum: 1}
        amount:
          type: string
          format: amount
          description: Zero skips these periods.
        firstPaymentDate:
          type: string
          format: date
          description: For a run that does not start one period after the run before it.

    AprCalculationInput:
      type: object
      description: A loan with one advance.
      additionalProperties: false
      required: [method, currency, amountAdvanced, advanceDate, firstPaymentDate, unitPeriod, payments]
      properties:
        method: {$ref: '#/components/schemas/AprMethod'}
        currency: {type: string, format: currency}
        amountAdvanced: {type: string, format: amount}
        upfrontFee:
          type: string
          format: amount
          description: Paid by the borrower on the day of the advance.
        advanceDate: {type: string, format: date}
        firstPaymentDate:
          type: string
          format: date
          description: On or after `advanceDate`.
        anchorDay:
          type: integer
          minimum: 1
          maximum: 31
          description: 'The day on which monthly payments fall, when the first is at the end of a shorter month: 31 for
            month ends. By default the advance''s day.'
        unitPeriod: {$ref: '#/components/schemas/UnitPeriod'}
        payments:
          type: array
          items: {$ref: '#/components/schemas/PaymentRun'}
          minItems: 1
          description: In order of date; at most 2,000 payments in all.
      example:
        method: US_REG_Z
        currency: USD
        amountAdvanced: "5000.00"
        advanceDate: "1978-01-10"
        firstPaymentDate: "1978-02-10"
        unitPeriod: {unit: MONTH, count: 1}
        payments:
          - {count: 24, amount: "230.00"}

    AprCalculation:
      type: object
      description: A rate and the figures that are disclosed beside it.
      required: [method, percent, currency, amountFinanced, totalOfPayments, financeCharge]
      properties:
        method: {$ref: '#/components/schemas/AprMethod'}
        percent:
          type: string
          description: With four decimals, rounded half up.
        currency: {type: string, format: currency}
        amountFinanced:
          type: string
          format: amount
          description: The advance less the upfront fee.
        totalOfPayments: {type: string, format: amount}
        financeCharge:
          type: string
          format: amount
          description: '`totalOfPayments - amountFinanced`.'
      example:
        method: US_REG_Z
        percent: "9.6857"
        currency: USD
        amountFinanced: "5000.00"
        totalOfPayments: "5520.00"
        financeCharge: "520.00"
