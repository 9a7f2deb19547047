# Generated from the files in api/spec by make generate. Do not edit.
openapi: "3.0.3"
info:
  title: payplan
  version: "1.0.0"
  description: |-
    Paying over time: rent plans, reservation plans and card instalments on one schedule core. An area decides
    what is owed and when; from then on it is a schedule, which records and collects the money.

    - **Keys** travel as `Authorization: Bearer`. Each operation's `x-access` names the kinds of key that may
      call it.
    - **Money** in a string is major units (`"30.50"`); an object with `value` is minor units. Input is never
      rounded.
    - **Dates** are `YYYY-MM-DD` and instants RFC 3339. "Today" is judged in the resource's time zone.
    - **Retries** are safe with an `Idempotency-Key`, which any write may carry.
    - **Unknown fields** are refused in a request. Expect new ones in responses.
    - **PATCH** leaves an absent field alone. Null clears a field that is marked nullable, and is refused on any
      other. Outside PATCH, null on an optional field means absent.
    - **Errors** are `application/problem+json` and list every violation, except under `/api/connector/`, which
      has Mews' form. An operation names its own codes; any may also refuse a malformed request, a missing key, a
      key outside its scope, an unknown id or too many requests.
servers:
  - url: /
    description: This server
security:
  - apiKey: []
tags:
  - name: Schedules
    description: Dated lines of money owed. Bookings, reservation plans and installment agreements each make one; you
      can also make your own.
  - name: Payments
    description: Money received on a schedule, and money going back.
  - name: Entries and reports
    description: The append-only record from which every figure can be rebuilt.
  - name: Landlords and properties
    description: 'Rent, step 1: who lets what, and where.'
  - name: Rent payment plans
    description: 'Rent, step 2: how a landlord''s guests may pay, and at which properties.'
  - name: Rent fees and deposits
    description: 'Rent, step 3: what a plan charges besides rent. A plan has at most 50 of them.'
  - name: Rent quotes and bookings
    description: 'Rent, step 4: a guest''s dates give a quote, and booking it makes a schedule.'
  - name: Card programmes
    description: A card product, its templates, fee schedules and credit plans. Amounts in this area are objects in minor
      units.
  - name: Card accounts
    description: The accounts and purchases that the card processor reports.
  - name: Card instalments
    description: Offers on a cleared purchase, the agreements made from them, and their rates.
  - name: Stays
    description: A long reservation paid month by month. The guest gets a link; completing it starts the plan. An enterprise's
      key reaches only that enterprise.
  - name: Collection
    description: Any schedule can ask its payer for a payment method, and is then charged on each due date at 00:00 local
      time.
  - name: Bank statements and imports
    description: Upload the plans that are already running, and then each statement from the bank. A credit that quotes a
      schedule's `paymentReference` becomes a payment.
  - name: Events and webhooks
    description: Every change commits an event with it. Follow the list, or have events sent to you.
  - name: Organization
    description: The organization that the key belongs to, its keys and its test clock.
  - name: Service
    description: The error catalogue and health checks.

paths:
  /v1/bank-statements:
    post:
      tags: [Bank statements and imports]
      operationId: uploadBankStatement
      summary: Upload a bank statement
      description: |-
        The format is told from the content: camt.052, .053 or .054, MT940, OFX, CSV or xlsx. A file may have 20 MiB and
        50,000 transactions. What an earlier upload held is counted in `duplicates` and not recorded again, so it is safe to
        upload overlapping files, and sending a file again finishes one that was interrupted.

        Errors: `FILE_TOO_LARGE`, `STATEMENT_UNREADABLE`, `CURRENCY_UNCLEAR`, `DATE_ORDER_UNCLEAR`, `COLUMNS_UNCLEAR`,
        `DATE_TOO_EARLY`.
      x-access: [organization]
      x-own-transactions: true
      parameters:
        - {$ref: '#/components/parameters/FileCurrency'}
        - {$ref: '#/components/parameters/DateOrder'}
        - {$ref: '#/components/parameters/Columns'}
        - name: account
          in: query
          description: A label for the bank account, for a file that does not name it. Use the same one each time.
          schema: {type: string, format: name, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        description: The file itself, as `curl --data-binary @file` sends it. Its content type does not matter.
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
            example: |
              Date,Amount,Currency,Name,Reference
              2026-01-09,1450.00,GBP,Sample Tenant,ROOM-0012
      responses:
        "200":
          description: The answer of a dry run, whose `id` is null
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankStatement'}
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankStatement'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Bank statements and imports]
      operationId: listBankStatements
      summary: List bank statements
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankStatementList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bank-statements/{id}:
    get:
      tags: [Bank statements and imports]
      operationId: getBankStatement
      summary: Get a bank statement
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankStatement'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bank-transactions:
    get:
      tags: [Bank statements and imports]
      operationId: listBankTransactions
      summary: List bank transactions
      description: Every credit is here. Of the debits, only those that are marked as a return or quote a payment reference are.
      x-access: [organization]
      parameters:
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/BankTransactionStatus'}
        - name: statementId
          in: query
          description: The upload that first held the transaction.
          schema: {type: string, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankTransactionList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bank-transactions/{id}:
    get:
      tags: [Bank statements and imports]
      operationId: getBankTransaction
      summary: Get a bank transaction
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankTransaction'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bank-transactions/{id}/match:
    post:
      tags: [Bank statements and imports]
      operationId: matchBankTransaction
      summary: Match a bank transaction by hand
      description: |-
        `parts` records a credit as one payment on each schedule. `paymentId` links a credit to a payment that is already
        recorded, and moves no money. For a debit, `paymentId` reverses that much of the payment.

        Errors: `ALREADY_VOID`,
        `BANK_TRANSACTION_MATCHED`, `MATCH_DOES_NOT_FIT`, `PAYMENT_ALREADY_MATCHED`, `AMOUNT_TOO_PRECISE`,
        `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`, `NOTHING_TO_REVERSE`, `REVERSAL_EXCEEDS_PAYMENT`, `DATE_TOO_EARLY`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BankMatchInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankTransaction'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bank-transactions/{id}/ignore:
    post:
      tags: [Bank statements and imports]
      operationId: ignoreBankTransaction
      summary: Ignore a bank transaction
      description: |-
        For money that belongs to no schedule. It can still be matched later.

        Errors: `BANK_TRANSACTION_MATCHED`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankTransaction'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bank-transactions/{id}/unmatch:
    post:
      tags: [Bank statements and imports]
      operationId: unmatchBankTransaction
      summary: Undo a match
      description: |-
        Voids the payments that a credit's match made, or the reversal that a debit's did, and makes the transaction
        `UNMATCHED`. A payment that was only linked stays, with the holder that it had before. It also brings back a
        transaction that was ignored.

        Errors: `MATCH_CANNOT_BE_UNDONE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankTransaction'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/payment-requests:
    post:
      tags: [Collection]
      operationId: createPaymentRequest
      summary: Ask the payer for a payment method
      description: |-
        Also how a payer replaces a failed card. `LANDLORD` lines are left alone unless the booking says
        `COLLECTED`.

        Errors: `PAYMENT_REQUEST_EXISTS`, `SCHEDULE_NOT_OPEN`, `NOTHING_TO_COLLECT`, `NO_USABLE_PAYMENT_METHOD`,
        `PAYER_EMAIL_REQUIRED`, `PROVIDER_NOT_CONFIGURED`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PaymentRequestInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentRequest'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Collection]
      operationId: listSchedulePaymentRequests
      summary: List a schedule's payment requests
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentRequestList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-requests:
    get:
      tags: [Collection]
      operationId: listPaymentRequests
      summary: List payment requests
      x-access: [organization, enterprise]
      parameters:
        - name: scheduleId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/PaymentRequestStatus'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentRequestList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-requests/{id}:
    get:
      tags: [Collection]
      operationId: getPaymentRequest
      summary: Get a payment request
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentRequest'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-requests/{id}/resend:
    post:
      tags: [Collection]
      operationId: resendPaymentRequest
      summary: Mail a payment request again
      description: 'Errors: `PAYMENT_REQUEST_NOT_PENDING`, `PAYER_EMAIL_REQUIRED`.'
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentRequest'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-requests/{id}/cancel:
    post:
      tags: [Collection]
      operationId: cancelPaymentRequest
      summary: Cancel a payment request
      description: |-
        Its checkout at the provider ends with it, and so does a reservation plan that was waiting for it.

        Errors: `PAYMENT_REQUEST_NOT_PENDING`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentRequest'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-requests/{id}/simulate:
    post:
      tags: [Collection]
      operationId: simulatePaymentRequest
      summary: Pay a request in the sandbox
      description: |-
        Does what the payer does on the page, in a test organization.

        Errors: `TEST_MODE_ONLY`, `PAYMENT_REQUEST_NOT_PENDING`, `PAYMENT_METHOD_NOT_OFFERED`, `COLLECTION_IN_FLIGHT`,
        `DATABASE_HELD`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SimulationInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentRequest'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/payer-link:
    post:
      tags: [Collection]
      operationId: getPayerLink
      summary: Get or replace the payer's link
      description: |-
        The link to the payer's lasting page, which is the same each time. Whoever has it can see the plan, pay, and stop
        automatic payments. It ends 90 days after the schedule closes, and at once when the payer's email address is changed
        or erased; this operation then gives a new one.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PayerLinkInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PayerLink'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/suspend-collection:
    post:
      tags: [Collection]
      operationId: suspendCollection
      summary: Stop charging the saved method
      description: |-
        For a payer who withdraws their consent. What is owed stays owed, and nothing is collected until a new payment
        request is completed. A charge that has begun is finished. Where collection is not `ACTIVE`, nothing changes.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/collection-attempts:
    get:
      tags: [Collection]
      operationId: listCollectionAttempts
      summary: List a schedule's collection attempts
      description: A decline is retried 3, 7 and 14 days after the first failure. A checkout that only saves a method is
        listed, with an `amount` of zero, if it is blocked.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollectionAttemptList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/collection-attempts/{id}:
    get:
      tags: [Collection]
      operationId: getCollectionAttempt
      summary: Get a collection attempt
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollectionAttempt'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/collection-attempts/{id}/abandon:
    post:
      tags: [Collection]
      operationId: abandonCollectionAttempt
      summary: Give up waiting for an attempt
      description: |-
        For an attempt whose outcome cannot be read, as after a change of Stripe account. It fails with the code
        `abandoned`, collection is suspended, and grace runs afresh. The charge is not canceled at the provider: money that
        still arrives is recorded. Look for it there before you ask the payer again.

        Errors: `COLLECTION_NOT_IN_FLIGHT`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollectionAttempt'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/organization/payment-provider:
    get:
      tags: [Collection]
      operationId: getPaymentProvider
      summary: Get the payment provider
      x-access: [organization]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ProviderSettings'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    put:
      tags: [Collection]
      operationId: setPaymentProvider
      summary: Set Stripe as the payment provider
      description: |-
        A test organization may set a Stripe test key; its page then uses Stripe in place of the sandbox.

        Errors: `INVALID_PROVIDER_KEY`, `SECRET_KEY_UNAVAILABLE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ProviderSettingsInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ProviderSettings'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /provider-webhooks/stripe/{organizationId}:
    post:
      tags: [Collection]
      operationId: receiveStripeWebhook
      summary: Receive an event from Stripe
      description: |-
        Stripe calls this, signing the raw body with the webhook secret.

        Errors: `INVALID_WEBHOOK_SIGNATURE`, `SECRET_KEY_UNAVAILABLE`, `DATABASE_HELD`.
      security: []
      parameters:
        - name: organizationId
          in: path
          required: true
          schema: {type: string}
        - name: Stripe-Signature
          in: header
          required: true
          schema: {type: string}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/StripeEvent'}
      responses:
        "204":
          description: Done
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/rules:
    get:
      tags: [Service]
      operationId: listRules
      summary: List error codes
      description: In order of code.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RuleList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/rules/{code}:
    get:
      tags: [Service]
      operationId: getRule
      summary: Get an error code
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: code
          in: path
          required: true
          schema: {type: string}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Rule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /healthz:
    get:
      tags: [Service]
      operationId: getHealth
      summary: Check that the process is up
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Health'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /readyz:
    get:
      tags: [Service]
      operationId: getReadiness
      summary: Check that the database answers
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Health'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/financial-accounts:
    post:
      tags: [Card accounts]
      operationId: createFinancialAccount
      summary: Create an account
      description: 'Errors: `PURCHASE_PLAN_REQUIRED`, `CREDIT_LIMIT_OUTSIDE_TEMPLATE`, `CURRENCY_MISMATCH`, `AMOUNT_TOO_LARGE`.'
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FinancialAccountInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FinancialAccount'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Card accounts]
      operationId: listFinancialAccounts
      summary: List accounts
      x-access: [organization]
      parameters:
        - name: cardProductId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FinancialAccountList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/financial-accounts/{id}:
    get:
      tags: [Card accounts]
      operationId: getFinancialAccount
      summary: Get an account
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FinancialAccount'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Card accounts]
      operationId: updateFinancialAccount
      summary: Update an account
      description: |-
        Agreements that exist keep their dates and payer.

        Errors: `CREDIT_LIMIT_OUTSIDE_TEMPLATE`, `CURRENCY_MISMATCH`, `AMOUNT_TOO_LARGE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FinancialAccountUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FinancialAccount'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/financial-accounts/{id}/transaction-events:
    post:
      tags: [Card accounts]
      operationId: createTransactionEvent
      summary: Report a transaction
      description: 'Errors: `TRANSACTION_REFERENCE_EXISTS`, `CURRENCY_MISMATCH`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.'
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TransactionEventInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransactionEvent'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Card accounts]
      operationId: listTransactionEvents
      summary: List an account's transactions
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: type
          in: query
          schema: {$ref: '#/components/schemas/TransactionEventType'}
        - name: reference
          in: query
          schema: {type: string, format: name, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransactionEventList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/transaction-events/{id}:
    get:
      tags: [Card accounts]
      operationId: getTransactionEvent
      summary: Get a transaction
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransactionEvent'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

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

  /v1/card-products:
    post:
      tags: [Card programmes]
      operationId: createCardProduct
      summary: Create a card product
      description: 'It starts with two templates: `PURCHASE`, and `INSTALLMENT` for 2 to 12 periods and 100 to 10,000,000
        minor units.'
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CardProductInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CardProduct'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Card programmes]
      operationId: listCardProducts
      summary: List card products
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CardProductList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/card-products/{id}:
    get:
      tags: [Card programmes]
      operationId: getCardProduct
      summary: Get a card product
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CardProduct'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/card-products/{id}/credit-plan-templates:
    get:
      tags: [Card programmes]
      operationId: creditPlanTemplates
      summary: List a product's templates
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: balanceType
          in: query
          schema: {$ref: '#/components/schemas/BalanceType'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlanTemplateList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    post:
      tags: [Card programmes]
      operationId: createCreditPlanTemplate
      summary: Add a template
      description: 'Errors: `TEMPLATE_MISMATCH`, `INVALID_PERIOD_RANGE`, `INVALID_PRINCIPAL_RANGE`, `CURRENCY_MISMATCH`,
        `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.'
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CreditPlanTemplateInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlanTemplate'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/credit-plan-templates/{id}:
    get:
      tags: [Card programmes]
      operationId: getCreditPlanTemplate
      summary: Get a template
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlanTemplate'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/card-products/{id}/fee-schedules:
    post:
      tags: [Card programmes]
      operationId: simulateCreateAndActivateFeeSchedule
      summary: Create a fee schedule
      description: |-
        It is active at once, in test and live organizations alike.

        Errors: `INVALID_FEE_CONFIGURATION`, `INVALID_FEE_CONDITION`, `CURRENCY_MISMATCH`, `AMOUNT_TOO_LARGE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FeeScheduleInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FeeSchedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Card programmes]
      operationId: listFeeSchedules
      summary: List a product's fee schedules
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
              schema: {$ref: '#/components/schemas/FeeScheduleList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/fee-schedules/{id}:
    get:
      tags: [Card programmes]
      operationId: getFeeSchedule
      summary: Get a fee schedule
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FeeSchedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/card-products/{id}/purchase-credit-plans:
    post:
      tags: [Card programmes]
      operationId: createCardProductPurchaseCreditPlan
      summary: Create a purchase plan
      description: |-
        A product needs one before it can have installment plans or accounts.

        Errors: `TEMPLATE_MISMATCH`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PurchaseCreditPlanInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/card-products/{id}/installment-credit-plans:
    post:
      tags: [Card programmes]
      operationId: createCardProductInstallmentCreditPlan
      summary: Create an installment plan
      description: |-
        The plan is `INACTIVE` until it is activated.

        Errors: `PURCHASE_PLAN_REQUIRED`, `TEMPLATE_MISMATCH`, `PERIODS_OUTSIDE_TEMPLATE`,
        `PRINCIPAL_OUTSIDE_TEMPLATE`, `INVALID_PRINCIPAL_RANGE`, `FEE_SCHEDULE_MISMATCH`, `CURRENCY_MISMATCH`,
        `AMOUNT_TOO_LARGE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/InstallmentCreditPlanInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/credit-plans/{id}/fee:
    put:
      tags: [Card programmes]
      operationId: attachFeeToCreditPlan
      summary: Attach a fee schedule to a plan
      description: |-
        Only while the plan is `INACTIVE` and has no other. An agreement takes its fees from its installment plan;
        on a purchase plan a late fee is only recorded, for the processor.

        Errors: `CREDIT_PLAN_IMMUTABLE`, `FEE_SCHEDULE_MISMATCH`, `FEE_REQUIRES_INSTALLMENT_PLAN`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AttachFeeInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/credit-plans/{id}/activate:
    post:
      tags: [Card programmes]
      operationId: activateCardProductCreditPlan
      summary: Activate a plan
      description: |-
        Many installment plans can be in effect at once, but one purchase plan: a new one ends an open-ended
        predecessor the day before it starts, or deprecates it if that leaves no day.

        Errors: `CREDIT_PLAN_IMMUTABLE`, `INVALID_EFFECTIVE_END_DATE`, `PURCHASE_PLAN_REQUIRED`,
        `PURCHASE_PLAN_OVERLAP`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ActivateCreditPlanInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/credit-plans/{id}/deprecate:
    post:
      tags: [Card programmes]
      operationId: deprecateCreditPlan
      summary: Stop offering a plan
      description: |-
        For good. Accounts and agreements that have the plan keep it.

        Errors: `CREDIT_PLAN_IMMUTABLE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/card-products/{id}/credit-plans:
    get:
      tags: [Card programmes]
      operationId: creditPlans
      summary: List a product's plans
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: balanceType
          in: query
          schema: {$ref: '#/components/schemas/BalanceType'}
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/CreditPlanStatus'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlanList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/credit-plans/{id}:
    get:
      tags: [Card programmes]
      operationId: getCreditPlan
      summary: Get a plan
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedule-imports:
    post:
      tags: [Bank statements and imports]
      operationId: importSchedules
      summary: Import running plans from a spreadsheet
      description: |-
        The file is CSV or xlsx of up to 20 MiB and 200,000 rows. A row is one line, and rows with the same `reference` are
        one schedule. The whole file is checked first, and then imported in the background. A reference that a schedule
        already has is skipped, so a file can be sent twice. An import sends no mail and charges no late fee for past dates.

        Errors: `FILE_TOO_LARGE`, `IMPORT_INVALID`, `CURRENCY_UNCLEAR`, `DATE_ORDER_UNCLEAR`, `COLUMNS_UNCLEAR`.
      x-access: [organization]
      x-own-transactions: true
      parameters:
        - {$ref: '#/components/parameters/FileCurrency'}
        - {$ref: '#/components/parameters/DateOrder'}
        - {$ref: '#/components/parameters/Columns'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        description: The file itself, as `curl --data-binary @file` sends it. Its content type does not matter.
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
            example: |
              reference,dueDate,amount,paid,currency,paymentReference
              room-12,2026-01-10,2450.00,1000.00,GBP,ROOM-0012
      responses:
        "200":
          description: The answer of a dry run, whose `id` is null
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScheduleImport'}
        "202":
          description: Accepted
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScheduleImport'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedule-imports/template.csv:
    get:
      tags: [Bank statements and imports]
      operationId: getImportTemplate
      summary: Get an example spreadsheet to fill in
      x-access: [organization]
      x-own-transactions: true
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema: {type: string}
              example: |
                reference,dueDate,amount,kind,description,paid,paidOn,currency,title,payerName,payerEmail,paymentReference,landlordId,lateFee,graceDays
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedule-imports/{id}:
    get:
      tags: [Bank statements and imports]
      operationId: getScheduleImport
      summary: Get an import's progress
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScheduleImport'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/organization/settings:
    get:
      tags: [Organization]
      operationId: getSettings
      summary: Get the settings of the payer's page and mail
      x-access: [organization]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Settings'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Organization]
      operationId: updateSettings
      summary: Change the settings of the payer's page and mail
      description: |-
        A field that is left out stays as it is, inside `notices` too. A list replaces the one before it.

        Errors: `INVALID_BANK_ACCOUNT`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SettingsUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Settings'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/organization:
    get:
      tags: [Organization]
      operationId: getOrganization
      summary: Get the organization
      x-access: [organization, landlord, enterprise]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Organization'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/caller:
    get:
      tags: [Organization]
      operationId: getCaller
      summary: Get the calling key, and what it may do
      description: For checking a key, and for showing a person only the actions that their key may take.
      x-access: [organization, landlord, enterprise]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Caller'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/api-keys:
    post:
      tags: [Organization]
      operationId: createApiKey
      summary: Create an API key
      description: 'Errors: `KEY_HAS_TWO_SCOPES`.'
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ApiKeyInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewApiKey'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Organization]
      operationId: listApiKeys
      summary: List API keys
      description: Revoked keys stay listed, because entries name them.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApiKeyList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/api-keys/{id}:
    get:
      tags: [Organization]
      operationId: getApiKey
      summary: Get an API key
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApiKey'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    delete:
      tags: [Organization]
      operationId: revokeApiKey
      summary: Revoke an API key
      description: Takes effect at once on this server, and within two seconds on other replicas.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "204":
          description: Done
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/test-clock:
    get:
      tags: [Organization]
      operationId: getTestClock
      summary: Read the test clock
      description: 'Errors: `TEST_MODE_ONLY`.'
      x-access: [organization]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TestClock'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    put:
      tags: [Organization]
      operationId: setTestClock
      summary: Move the test clock
      description: |-
        Runs, in order and before replying, all that falls due on the way: collections, late fees, expiries. Once
        set, the clock stands still. It can go back only while the organization has no schedule.

        Errors: `TEST_MODE_ONLY`, `CLOCK_CANNOT_GO_BACK`, `CLOCK_OUT_OF_RANGE`.
      x-access: [organization]
      x-own-transactions: true
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TestClockInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TestClock'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/payments:
    post:
      tags: [Payments]
      operationId: recordPayment
      summary: Record a payment
      description: |-
        Fills the lines due today or earlier, late fees last, then the others by `allocation`. `EXTERNAL` lines come
        last unless `payee` is `LANDLORD`. A landlord's key pays only `LANDLORD` lines that are not collected
        automatically.

        Errors: `PAYMENT_REFERENCE_EXISTS`, `RECEIVED_ON_IN_FUTURE`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`, `DATE_TOO_EARLY`, `LANDLORD_REQUIRED`, `ALREADY_VOID`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PaymentInput'}
      responses:
        "200":
          description: The answer of a dry run, whose `id` is empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payment'}
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payment'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Payments]
      operationId: listSchedulePayments
      summary: List a schedule's payments
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payments:
    get:
      tags: [Payments]
      operationId: listPayments
      summary: List payments
      description: 'Errors: `INVALID_DATE_RANGE`.'
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: scheduleId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: reference
          in: query
          description: Finds the payment for a line of a bank statement.
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: receivedFrom
          in: query
          description: The earliest `receivedOn`.
          schema: {type: string, format: date}
        - name: receivedTo
          in: query
          description: The latest `receivedOn`.
          schema: {type: string, format: date}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payments/{id}:
    get:
      tags: [Payments]
      operationId: getPayment
      summary: Get a payment
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payment'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payments/{id}/reversal:
    post:
      tags: [Payments]
      operationId: reversePayment
      summary: Reverse a payment
      description: |-
        Records a bounce or chargeback: the lines are owed again, on their old dates, and money that `NEXT` payments
        had put on the payee's later lines moves up to them. Reversing a payment that the provider took also suspends
        collection.

        Errors: `NOTHING_TO_REVERSE`, `REVERSAL_EXCEEDS_PAYMENT`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`, `REVERSED_ON_OUT_OF_RANGE`, `DATE_TOO_EARLY`, `ALREADY_VOID`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReversalInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payment'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payments/{id}/refunds:
    post:
      tags: [Payments]
      operationId: createRefund
      summary: Refund a payment
      description: |-
        Takes from `creditBalance` first, then from the payment's own lines, then from other lines, last first; with
        `lineNumber`, from that line alone. A payment that the provider took is refunded through it, unless
        `recordOnly` is set.

        A refund that is made in Stripe's Dashboard is adopted. Entering one of the same amount on the same payment within
        seven days returns that refund, with your `reason` and `effect`, and sends nothing. Each adopted refund pairs once.
        After seven days, say which you mean: `recordOnly` for that refund, or `allowDuplicate` for another. If the older
        refund comes to light only when this one is about to be sent, this one fails with `possible_duplicate_refund`.

        Errors: `REFUND_EXCEEDS_PAYMENT`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`,
        `REFUND_EXCEEDS_LINE`, `LINE_NOT_IN_SCHEDULE`, `REFUND_EFFECT_REQUIRED`, `POSSIBLE_DUPLICATE_REFUND`,
        `REFUNDED_ON_OUT_OF_RANGE`, `ALREADY_VOID`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RefundInput'}
      responses:
        "200":
          description: The answer of a dry run, whose `id` is empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refund'}
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refund'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Payments]
      operationId: listRefunds
      summary: List a payment's refunds
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/NeedsReview'}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RefundList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/refunds:
    post:
      tags: [Payments]
      operationId: refundCreditBalance
      summary: Give back a schedule's credit balance
      description: |-
        Refunds your part of `creditBalance`, less the refunds that are pending, from the payments that you hold, newest
        first. A landlord's key gives back what the landlord holds, and any other key what the platform holds. It
        forgives nothing. A payment that the provider took is refunded through it, unless `recordOnly` is set.

        Errors: `NOTHING_TO_REFUND`, `REFUND_EXCEEDS_CREDIT_BALANCE`, `REFUNDED_ON_OUT_OF_RANGE`, `AMOUNT_TOO_PRECISE`,
        `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CreditBalanceRefundInput'}
      responses:
        "200":
          description: The answer of a dry run, whose ids are empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditBalanceRefunds'}
        "201":
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditBalanceRefunds'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/refunds:
    get:
      tags: [Payments]
      operationId: listAllRefunds
      summary: List refunds
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: scheduleId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/NeedsReview'}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RefundList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/refunds/{id}:
    get:
      tags: [Payments]
      operationId: getRefund
      summary: Get a refund
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refund'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Payments]
      operationId: updateRefund
      summary: Say what a refund was for
      description: |-
        Changes `effect` and `lineNumber`, as of the refund's own day, and clears `needsReview`. It is meant for a refund
        that was adopted from Stripe's Dashboard. What it leaves unpaid has its grace from today.

        Errors: `REFUND_EXCEEDS_LINE`, `LINE_NOT_IN_SCHEDULE`, `REFUND_HAS_FAILED`, `ALREADY_VOID`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RefundUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refund'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/credits:
    post:
      tags: [Payments]
      operationId: createCredit
      summary: Credit a schedule
      description: |-
        Lowers outstanding principal from the last line backwards, then other lines. Beyond those it turns `paid`
        into `credited`, and that money goes to `creditBalance`. On a written-off schedule it first lowers what was
        written off. A landlord's key credits only `LANDLORD` lines.

        Errors: `CREDIT_EXCEEDS_TOTAL`, `LINE_NOT_IN_SCHEDULE`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CreditInput'}
      responses:
        "200":
          description: The answer of a dry run, whose `id` is empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Credit'}
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Credit'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Payments]
      operationId: listCredits
      summary: List a schedule's credits
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/credits/{creditId}:
    get:
      tags: [Payments]
      operationId: getCredit
      summary: Get a credit
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: creditId
          in: path
          required: true
          schema: {type: string}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Credit'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/properties/{id}/quotes:
    post:
      tags: [Rent quotes and bookings]
      operationId: createQuote
      summary: Quote a tenancy
      description: |-
        Stores nothing, and the property need not be published. Rent accrues by the day: each day costs an equal
        share of the rent cycle that it falls in, cycles counted from move-in. A line is the difference of two
        running totals, each rounded half up.

        Errors: `RENT_NOT_MONTHLY`,
        `PROPERTY_NOT_FOUND`, `PROPERTY_NOT_YOURS`, `NO_ACTIVE_PAYMENT_PLAN`, `MOVE_IN_IN_PAST`,
        `INVALID_TENANCY_DATES`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`, `TOO_MANY_LINES`.
      x-access: [organization, landlord]
      x-read-only: true
      parameters:
        - {$ref: '#/components/parameters/Id'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/QuoteInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Quote'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bookings:
    post:
      tags: [Rent quotes and bookings]
      operationId: createBooking
      summary: Book a tenancy
      description: |-
        Makes a schedule with exactly the lines that a quote gives for the option. payplan does not track
        availability: a property can have any number of bookings for the same dates.

        Errors: `INVALID_LATE_FEE`, `RENT_NOT_MONTHLY`,
        `PROPERTY_NOT_FOUND`, `PROPERTY_NOT_YOURS`, `NO_ACTIVE_PAYMENT_PLAN`, `MOVE_IN_IN_PAST`,
        `INVALID_TENANCY_DATES`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`, `TOO_MANY_LINES`,
        `PROPERTY_NOT_PUBLISHED`, `OPTION_NOT_OFFERED`, `GUARANTOR_REQUIRED`, `GUARANTOR_COUNTRY_MISMATCH`,
        `UNKNOWN_COUNTRY`, `QUOTE_CHANGED`, `PAYMENT_REFERENCE_TAKEN`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BookingInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Booking'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Rent quotes and bookings]
      operationId: listBookings
      summary: List bookings
      x-access: [organization, landlord]
      parameters:
        - name: landlordId
          in: query
          description: A landlord's key implies it.
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: propertyId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: reference
          in: query
          schema: {type: string, format: name, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BookingList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bookings/{id}:
    get:
      tags: [Rent quotes and bookings]
      operationId: getBooking
      summary: Get a booking
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Booking'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Rent quotes and bookings]
      operationId: updateBooking
      summary: Correct a booking's guest
      description: The payer of its schedule follows.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BookingUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Booking'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/bookings/{id}/amend:
    post:
      tags: [Rent quotes and bookings]
      operationId: amendBooking
      summary: Change a booking's move-out date or rent
      description: |-
        The schedule's total changes by exactly the new price less the old. The booking keeps its option, its fees and the
        amount paid at booking, whatever has since become of its plan; a change of rent moves no fee. While collection is
        `ACTIVE`, a rise falls due ten days from today at the earliest, unless `payerAgreed`.

        Errors: `SCHEDULE_NOT_OPEN`, `AMOUNT_BELOW_CREDITED`, `TOO_MANY_LINES`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`, `INVALID_TENANCY_DATES`, `RENT_FROM_OUTSIDE_TENANCY`, `BOOKING_TERMS_UNKNOWN`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BookingAmendmentInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AmendedBooking'}
              # On the schema, Redocly would take the booking's id, which stands twice, for that of two schemas.
              example:
                booking:
                  id: bkg_06kq3v8m1hx7b2t5w9c4e0nrdg
                  scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
                  propertyId: prp_06kq3v8m1hx7b2t5w9c4e0nrdg
                  landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
                  paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
                  currency: GBP
                  moveInDate: "2030-09-06"
                  moveOutDate: "2031-07-11"
                  rent: "185.00"
                  rentCycle: WEEKLY
                  option: ALL_AT_ONCE
                  rentTotal: "8140.00"
                  total: "8170.50"
                  dueNow: "770.50"
                  guest: {name: Sample Guest, email: guest@example.com}
                  guarantor:
                    name: Sample Guarantor
                    country:
                      id: GBR
                      name: United Kingdom
                      countryCode: GBR
                      currency: GBP
                      rentCycle: WEEKLY
                  landlordLines: EXTERNAL
                  reference: null
                  createdAt: '2027-01-04T09:30:00Z'
                  rentMonths: FROM_MOVE_IN
                  rents: [{from: "2030-09-06", rent: "185.00"}]
                schedule:
                  id: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
                  source: {type: BOOKING, id: bkg_06kq3v8m1hx7b2t5w9c4e0nrdg}
                  currency: GBP
                  timeZone: Europe/London
                  status: OPEN
                  total: "8170.50"
                  paid: "770.50"
                  credited: "0.00"
                  outstanding: "7400.00"
                  overdue: "0.00"
                  payoffAmount: "7400.00"
                  creditBalance: "0.00"
                  lines:
                    - number: 1
                      kind: FEE
                      description: Booking fee
                      dueDate: "2027-01-04"
                      payee: PLATFORM
                      amount: "30.50"
                      paid: "30.50"
                      credited: "0.00"
                      outstanding: "0.00"
                      status: SETTLED
                    - number: 2
                      kind: PRINCIPAL
                      description: Rent due at booking
                      dueDate: "2027-01-04"
                      payee: PLATFORM
                      amount: "740.00"
                      paid: "740.00"
                      credited: "0.00"
                      outstanding: "0.00"
                      status: SETTLED
                    - number: 3
                      kind: PRINCIPAL
                      description: Rent through 10 Jul 2031
                      dueDate: "2030-09-06"
                      payee: LANDLORD
                      amount: "7400.00"
                      paid: "0.00"
                      credited: "0.00"
                      outstanding: "7400.00"
                      status: EXTERNAL
                  payer: {name: Sample Guest, email: guest@example.com}
                  reference: null
                  lateFee: null
                  collectionStatus: 'OFF'
                  paymentReference: RF324829103756
                  nextCollectionDate: null
                  createdAt: '2027-01-04T09:30:00Z'
                  updatedAt: '2027-01-04T09:30:00Z'
                  title: null
                  metadata: {}
                  landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
                  landlordLines: EXTERNAL
                  enterpriseId: null
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-plans:
    post:
      tags: [Rent payment plans]
      operationId: createPaymentPlan
      summary: Create a rent payment plan
      description: |-
        It becomes active once it has a tier.

        Errors: `PAYMENT_ONLINE_REQUIRED`, `PAYMENT_ONLINE_NOT_ALLOWED`, `OFFLINE_PLAN_MUST_REQUIRE_RENT`,
        `INVALID_EFFECTIVE_FROM_DATE_FORMAT`, `INVALID_EFFECTIVE_END_DATE_FORMAT`, `INVALID_EFFECTIVE_FROM_DATE`,
        `INVALID_EFFECTIVE_END_DATE`, `INVALID_LANDLORD_PROPERTY`, `INVALID_PROPERTY`, `PROPERTY_PUBLISHED`,
        `INVALID_PROPERTY_BOOKING_JOURNEY`, `INVALID_PAYMENT_CURRENCY`, `PROPERTY_NOT_KEY`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PaymentPlanInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Rent payment plans]
      operationId: pagePaymentPlans
      summary: List rent payment plans
      description: In order of creation, paged by number.
      x-access: [organization, landlord]
      parameters:
        - name: landlordId
          in: query
          description: A landlord's key implies it.
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: currency
          in: query
          schema: {type: string, format: currency}
        - name: category
          in: query
          schema: {$ref: '#/components/schemas/PaymentPlanCategory'}
        - name: pageNumber
          in: query
          description: Default `1`.
          schema: {type: integer, minimum: 1, maximum: 2147483647}
        - name: pageSize
          in: query
          description: Default `20`.
          schema: {type: integer, minimum: 1, maximum: 100}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlanPage'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-plans/{id}:
    get:
      tags: [Rent payment plans]
      operationId: getPaymentPlan
      summary: Get a rent payment plan
      description: 'Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Rent payment plans]
      operationId: updatePaymentPlan
      summary: Update a rent payment plan
      description: 'Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`, `INVALID_EFFECTIVE_FROM_DATE_FORMAT`,
        `INVALID_EFFECTIVE_END_DATE_FORMAT`, `INVALID_EFFECTIVE_FROM_DATE`, `INVALID_EFFECTIVE_END_DATE`, `INVALID_LANDLORD_PROPERTY`,
        `INVALID_PROPERTY`, `PROPERTY_PUBLISHED`, `INVALID_PROPERTY_BOOKING_JOURNEY`, `INVALID_PAYMENT_CURRENCY`, `PROPERTY_NOT_KEY`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PaymentPlanUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    delete:
      tags: [Rent payment plans]
      operationId: deletePaymentPlan
      summary: Delete a rent payment plan
      description: |-
        Its tiers, fees and deposits go with it, and its properties are left with no plan. Bookings stay.

        Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`, `PROPERTY_PUBLISHED`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "204":
          description: Done
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-plans/{id}/instalments:
    put:
      tags: [Rent payment plans]
      operationId: updatePaymentPlanInstalments
      summary: Set a plan's tiers
      description: |-
        Replaces the set: an entry with an `id` is updated, one without is created, and the rest are deleted.

        Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`, `TOO_MANY_TIERS`, `TIER_UNITS_DIFFER`,
        `TIER_RANGE_INVALID`, `TIERS_NOT_SORTED`, `TIERS_MUST_START_AT_ZERO`, `TIERS_NOT_CONTINUOUS`,
        `TIERS_MUST_END_OPEN`, `TIER_NOT_IN_PLAN`, `NO_PAYMENT_METHOD_IN_TIER`, `INSTALMENT_FIELDS_MUST_BE_NULL`,
        `INSTALMENT_FIELDS_REQUIRED`, `PAY_NOW_NOT_POSITIVE`, `PAY_NOW_EXCEEDS_TIER`, `QUARTERLY_NOT_AVAILABLE`,
        `MONTHLY_NOT_AVAILABLE`, `COUNTRY_WITHOUT_GUARANTOR`, `ALL_AT_ONCE_NOT_AVAILABLE_OFFLINE`,
        `UNKNOWN_COUNTRY`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PaymentPlanInstalmentsInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlanInstalments'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Rent payment plans]
      operationId: getPaymentPlanInstalments
      summary: Get a plan's tiers
      description: 'Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlanInstalments'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-plans/{id}/bind:
    post:
      tags: [Rent payment plans]
      operationId: bindPropertiesToPaymentPlan
      summary: Bind properties to a plan
      description: |-
        All or none. A property that has another plan moves; one that has this plan is left alone.

        Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`, `PROPERTY_NOT_FOUND`,
        `PROPERTY_NOT_YOURS`, `PROPERTY_PUBLISHED`, `INVALID_PROPERTY_BOOKING_JOURNEY`, `INVALID_PAYMENT_CURRENCY`,
        `PROPERTY_NOT_KEY`, `INVALID_PROPERTY`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PropertyIdsInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-plans/{id}/unbind:
    post:
      tags: [Rent payment plans]
      operationId: unbindPropertiesToPaymentPlan
      summary: Unbind properties from a plan
      description: |-
        All or none. A property that does not have this plan is left alone.

        Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`, `PROPERTY_NOT_FOUND`,
        `PROPERTY_NOT_YOURS`, `PROPERTY_PUBLISHED`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PropertyIdsInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/properties/{id}/payment-plan:
    put:
      tags: [Rent payment plans]
      operationId: updatePropertyPaymentPlan
      summary: Bind one property to a plan
      description: 'Errors: `PROPERTY_NOT_FOUND`, `PROPERTY_NOT_YOURS`, `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`,
        `PROPERTY_PUBLISHED`, `INVALID_PROPERTY_BOOKING_JOURNEY`, `INVALID_PAYMENT_CURRENCY`, `PROPERTY_NOT_KEY`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PropertyPaymentPlanInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Rent payment plans]
      operationId: getPropertyPaymentPlan
      summary: Get a property's plan
      description: 'Errors: `PROPERTY_NOT_FOUND`, `PROPERTY_NOT_YOURS`, `PAYMENT_PLAN_NOT_FOUND`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-plans/{id}/fees:
    post:
      tags: [Rent fees and deposits]
      operationId: createOrderFee
      summary: Add a fee to a plan
      description: |-
        A fixed fee is due at booking, or at move-in on an offline plan. A per-cycle fee follows the rent lines,
        split by their amounts.

        Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`, `INVALID_LANDLORD`,
        `INPUT_PAY_NOW_TO_SCOM_IS_ERROR`, `TOO_MANY_CHARGES`, `INVALID_PAYMENT_CURRENCY`, `INVALID_PAY_NOW_TO_SCOM`,
        `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChargeInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Rent fees and deposits]
      operationId: listOrderFees
      summary: List a plan's fees
      description: 'Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ChargeList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/fees/{id}:
    get:
      tags: [Rent fees and deposits]
      operationId: getOrderFee
      summary: Get a fee
      description: 'Errors: `INVALID_LANDLORD_PAYMENT_PLAN`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Rent fees and deposits]
      operationId: updateOrderFee
      summary: Update a fee
      description: 'Errors: `INVALID_LANDLORD_PAYMENT_PLAN`, `INVALID_PAYMENT_CURRENCY`, `INVALID_PAY_NOW_TO_SCOM`, `AMOUNT_TOO_PRECISE`,
        `AMOUNT_TOO_LARGE`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChargeUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    delete:
      tags: [Rent fees and deposits]
      operationId: deleteOrderFee
      summary: Delete a fee
      description: 'Errors: `INVALID_LANDLORD_PAYMENT_PLAN`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "204":
          description: Done
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payment-plans/{id}/deposits:
    post:
      tags: [Rent fees and deposits]
      operationId: createOrderDeposit
      summary: Add a deposit to a plan
      description: |-
        A deposit is due at booking, or at move-in on an offline plan. It is owed to `PLATFORM` on a
        `DEPOSIT_IS_REQUIRED` plan, otherwise to `LANDLORD`.

        Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`, `INVALID_LANDLORD`,
        `INPUT_PAY_NOW_TO_SCOM_IS_ERROR`, `TOO_MANY_CHARGES`, `INVALID_PAYMENT_CURRENCY`, `INVALID_PAY_NOW_TO_SCOM`,
        `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChargeInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Rent fees and deposits]
      operationId: listOrderDeposits
      summary: List a plan's deposits
      description: 'Errors: `PAYMENT_PLAN_NOT_FOUND`, `INVALID_LANDLORD_PAYMENT_PLAN`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ChargeList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/deposits/{id}:
    get:
      tags: [Rent fees and deposits]
      operationId: getOrderDeposit
      summary: Get a deposit
      description: 'Errors: `INVALID_LANDLORD_PAYMENT_PLAN`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Rent fees and deposits]
      operationId: updateOrderDeposit
      summary: Update a deposit
      description: 'Errors: `INVALID_LANDLORD_PAYMENT_PLAN`, `INVALID_PAYMENT_CURRENCY`, `INVALID_PAY_NOW_TO_SCOM`, `AMOUNT_TOO_PRECISE`,
        `AMOUNT_TOO_LARGE`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChargeUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    delete:
      tags: [Rent fees and deposits]
      operationId: deleteOrderDeposit
      summary: Delete a deposit
      description: 'Errors: `INVALID_LANDLORD_PAYMENT_PLAN`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "204":
          description: Done
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/landlords:
    post:
      tags: [Landlords and properties]
      operationId: createLandlord
      summary: Create a landlord
      description: 'Errors: `INVALID_BANK_ACCOUNT`.'
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LandlordInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Landlord'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Landlords and properties]
      operationId: listLandlords
      summary: List landlords
      description: A landlord's key sees only its own.
      x-access: [organization, landlord]
      parameters:
        - name: paymentAccess
          in: query
          schema: {$ref: '#/components/schemas/PaymentAccess'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LandlordList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/landlords/{id}:
    get:
      tags: [Landlords and properties]
      operationId: getLandlord
      summary: Get a landlord
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Landlord'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Landlords and properties]
      operationId: updateLandlord
      summary: Update a landlord
      description: 'Errors: `INVALID_BANK_ACCOUNT`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LandlordUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Landlord'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/properties:
    post:
      tags: [Landlords and properties]
      operationId: createProperty
      summary: Create a property
      description: 'Errors: `UNKNOWN_COUNTRY`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PropertyInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Property'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Landlords and properties]
      operationId: listProperties
      summary: List properties
      x-access: [organization, landlord]
      parameters:
        - name: landlordId
          in: query
          description: A landlord's key implies it.
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: paymentPlanId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/PropertyStatus'}
        - name: bookingJourney
          in: query
          schema: {$ref: '#/components/schemas/BookingJourney'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PropertyList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/properties/{id}:
    get:
      tags: [Landlords and properties]
      operationId: getProperty
      summary: Get a property
      description: 'Errors: `PROPERTY_NOT_FOUND`, `PROPERTY_NOT_YOURS`.'
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Property'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Landlords and properties]
      operationId: updateProperty
      summary: Update or publish a property
      description: |-
        A property that has a plan must still fit it afterwards.

        Errors: `PROPERTY_NOT_FOUND`, `PROPERTY_NOT_YOURS`, `UNKNOWN_COUNTRY`, `INVALID_LANDLORD_PAYMENT_PLAN`,
        `INVALID_PROPERTY_BOOKING_JOURNEY`, `INVALID_PAYMENT_CURRENCY`, `PROPERTY_NOT_KEY`.
      x-access: [organization, landlord]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PropertyUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Property'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/countries:
    get:
      tags: [Landlords and properties]
      operationId: listCountries
      summary: List countries
      description: In order of `countryCode`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: currency
          in: query
          schema: {type: string, format: currency}
        - name: rentCycle
          in: query
          schema: {$ref: '#/components/schemas/BillingCycle'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CountryList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/countries/{id}:
    get:
      tags: [Landlords and properties]
      operationId: getCountry
      summary: Get a country
      description: By English name, or alpha-2 or alpha-3 code.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Country'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/entries:
    get:
      tags: [Entries and reports]
      operationId: listEntries
      summary: List a schedule's entries
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: type
          in: query
          schema: {$ref: '#/components/schemas/EntryType'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EntryList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/entries/{entryId}:
    get:
      tags: [Entries and reports]
      operationId: getEntry
      summary: Get an entry
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: entryId
          in: path
          required: true
          schema: {type: string}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Entry'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/entries/{entryId}/void:
    post:
      tags: [Entries and reports]
      operationId: voidEntry
      summary: Void an entry that was a mistake
      description: |-
        The schedule then stands as if the entry had never been recorded, in every report too. The entry stays in the
        list of entries, and a `VOID` entry names it.

        | Entry | Voiding it |
        |---|---|
        | `PAYMENT`, `REFUND`, `REVERSAL` | It is in no sum. A payment's `reference` is free again. |
        | `CREDIT`, `CANCELLATION`, `WRITE_OFF` | The lines are owed again. Collection that had ended stays off. |
        | `CHARGE` | A custom or imported schedule ends `CANCELED`, is in no report, and gives up its references. |

        Nobody is charged or fined on the spot. A date that the void leaves unpaid has its grace from today, or from the
        next collection if that is active. Money that a provider moved cannot be voided, and money from a bank statement
        is voided by unmatching it. A landlord's key voids only what a key of that landlord recorded.

        Errors: `ENTRY_NOT_VOIDABLE`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: entryId
          in: path
          required: true
          schema: {type: string}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/VoidInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/receivables:
    get:
      tags: [Entries and reports]
      operationId: getReceivablesReport
      summary: Report receivables by age
      description: |-
        What is owed now, or was owed at the end of a day. Days are counted in each schedule's time zone. `EXTERNAL`
        lines are left out. With `Accept: text/csv`, the items come as CSV.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - name: asOf
          in: query
          description: The day at whose end to report. A later day than today shows how old today's debts will be by then.
          schema: {type: string, format: date}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReceivablesReport'}
            text/csv:
              schema: {type: string}
              example: |
                currency,total,notYetDue,overdue1To30,overdue31To60,overdue61To90,overdueOver90,held
                GBP,400.00,266.66,133.34,0.00,0.00,0.00,0.00
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/activity:
    get:
      tags: [Entries and reports]
      operationId: getActivityReport
      summary: Report what moved in a period
      description: |-
        Leads from the balance before a period to the balance after it, by each entry's `effectiveOn`. `EXTERNAL` lines
        are left out. With `Accept: text/csv`, the items come as CSV.

        Errors: `INVALID_DATE_RANGE`.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - {$ref: '#/components/parameters/PeriodFrom'}
        - {$ref: '#/components/parameters/PeriodTo'}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ActivityReport'}
            text/csv:
              schema: {type: string}
              example: |
                currency,opening,charged,lateFees,credited,writtenOff,received,refunded,reversed,closing
                GBP,300.00,600.00,15.00,0.00,0.00,200.00,0.00,100.00,815.00
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/forecast:
    get:
      tags: [Entries and reports]
      operationId: getForecastReport
      summary: Report what falls due in the coming months
      description: |-
        What is outstanding now, by the month in which it falls due. `EXTERNAL` lines are left out. With
        `Accept: text/csv` there is one row for each currency and month, after one whose month is `overdue`.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - name: months
          in: query
          description: How many months to show, beginning with the present one.
          schema: {type: integer, minimum: 1, maximum: 120, default: 12}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ForecastReport'}
            text/csv:
              schema: {type: string}
              example: |
                currency,month,due,automatic
                GBP,overdue,115.00,
                GBP,2027-03,100.00,100.00
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/landlords:
    get:
      tags: [Entries and reports]
      operationId: getLandlordsReport
      summary: Report what was collected for each landlord
      description: |-
        The money that reached each landlord's lines in a period, by each entry's `effectiveOn`. With
        `Accept: text/csv`, the items come as CSV. An enterprise's key gets no items.

        Errors: `INVALID_DATE_RANGE`.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - {$ref: '#/components/parameters/PeriodFrom'}
        - {$ref: '#/components/parameters/PeriodTo'}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LandlordsReport'}
            text/csv:
              schema: {type: string}
              example: |
                landlordId,landlordName,currency,collected,paidDirectly,outstanding
                lld_06kq3v8m1hx7b2t5w9c4e0nrdg,Sample Lettings,GBP,850.00,400.00,1700.00
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/entries.csv:
    get:
      tags: [Entries and reports]
      operationId: exportEntries
      summary: Export entries as CSV
      description: |-
        One row an entry, oldest first, streamed. A text cell that a spreadsheet would run as a formula is preceded
        by an apostrophe. An export that fails midway breaks the connection rather than ending early.

        An entry that is void stays in the export, and so does the `VOID` that cancels it out, whose `voids` names it. The
        seven columns before that split the change in what is outstanding, first by payee and then by kind of line.
        `externalChange` is the part of `landlordChange` that is on `EXTERNAL` lines, which the reports leave out.
        The column `paymentReference` is the payment's `reference`, and not the schedule's `paymentReference`.

        Errors: `INVALID_DATE_RANGE`.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - name: from
          in: query
          description: The first day, in the organization's time zone.
          schema: {type: string, format: date}
        - name: to
          in: query
          description: The last day, inclusive.
          schema: {type: string, format: date}
        - name: dateBy
          in: query
          description: Whether `from` and `to` go by the day on which an entry was made, or by its `effectiveOn`. The rows
            are in the order in which they were made either way.
          schema: {type: string, enum: [created, effective], default: created}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema: {type: string}
              example: |
                id,createdAt,scheduleId,scheduleReference,type,currency,amount,totalChange,paidChange,creditedChange,creditBalanceChange,paymentId,paymentReference,refundId,reason,apiKeyId,effectiveOn,landlordId,enterpriseId,platformChange,landlordChange,externalChange,principalChange,depositChange,feeChange,lateFeeChange,voids
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules:
    post:
      tags: [Schedules]
      operationId: createSchedule
      summary: Create a schedule
      description: |-
        Give your own `lines`, or a `total` to be split. Every part is then the total divided by `count`, rounded up to
        the minor unit, and the last takes what is left.

        Errors: `AMOUNT_TOO_SMALL_TO_SPLIT`, `TOO_MANY_LINES`, `DUE_DATE_OUT_OF_RANGE`, `ANCHOR_DAY_NEEDS_MONTHS`,
        `DOWN_PAYMENT_NOT_BELOW_TOTAL`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`,
        `TOTAL_DOES_NOT_MATCH_LINES`, `LANDLORD_REQUIRED`, `SCHEDULE_HAS_TWO_PARTIES`, `INVALID_LATE_FEE`,
        `PAYMENT_REFERENCE_TAKEN`, `DATE_TOO_EARLY`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScheduleInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Schedules]
      operationId: listSchedules
      summary: List schedules
      description: A page ends early once it holds 10,000 lines. To list or search without lines, use the summaries.
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/ScheduleStatus'}
        - name: sourceType
          in: query
          schema: {$ref: '#/components/schemas/SourceType'}
        - name: reference
          in: query
          schema: {type: string, format: name, minLength: 1, maxLength: 255}
        - name: payerEmail
          in: query
          description: In any letter case.
          schema: {type: string, format: email, maxLength: 254}
        - name: overdue
          in: query
          description: Whether any line is overdue.
          schema: {type: boolean}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScheduleList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedule-previews:
    post:
      tags: [Schedules]
      operationId: previewSchedule
      summary: Preview a schedule
      description: |-
        Stores nothing.

        Errors: `AMOUNT_TOO_SMALL_TO_SPLIT`, `TOO_MANY_LINES`, `DUE_DATE_OUT_OF_RANGE`, `ANCHOR_DAY_NEEDS_MONTHS`,
        `DOWN_PAYMENT_NOT_BELOW_TOTAL`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`,
        `TOTAL_DOES_NOT_MATCH_LINES`, `LANDLORD_REQUIRED`, `SCHEDULE_HAS_TWO_PARTIES`, `INVALID_LATE_FEE`,
        `PAYMENT_REFERENCE_TAKEN`, `DATE_TOO_EARLY`.
      x-access: [organization]
      x-read-only: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SchedulePreview'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedule-summaries:
    get:
      tags: [Schedules]
      operationId: listScheduleSummaries
      summary: List or search schedules, newest first
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: search
          in: query
          description: A whole email address, reference or payment reference, or the start of any word of the payer's name. Of
            several words, each must match. Case and accents are ignored.
          schema: {type: string, format: name, minLength: 1, maxLength: 255}
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/ScheduleStatus'}
        - name: overdue
          in: query
          description: Whether any line is overdue.
          schema: {type: boolean}
        - name: collectionSuspended
          in: query
          description: Whether `collectionStatus` is `SUSPENDED`.
          schema: {type: boolean}
        - name: collectionBlocked
          in: query
          description: Whether automatic charges fail for a reason that only you can mend, as `collectionBlockedSince` shows.
          schema: {type: boolean}
        - name: landlordId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: enterpriseId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScheduleSummaryList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/erasures:
    post:
      tags: [Schedules]
      operationId: erasePayer
      summary: Erase a payer's name and address
      description: |-
        Removes the person's names and addresses from schedules, bookings and their guarantors, reservations, accounts
        and queued mail, ends their links, and drops their saved methods. No figure changes. Free text, such as a reference, is not searched.

        Errors: `PAYER_HAS_OPEN_SCHEDULE`, `PAYER_HAS_MONEY_HELD`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ErasureInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Erasure'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}:
    get:
      tags: [Schedules]
      operationId: getSchedule
      summary: Get a schedule
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Schedules]
      operationId: updateSchedule
      summary: Update a schedule's payer, labels or terms
      description: |-
        A new email address ends the payer's link, and gets the mail from then on. A pending payment request that
        payplan has mailed is mailed there with a new link. To change the schedule's lines, amend it.

        `landlordId`, `landlordLines` and `lateFee` correct a custom schedule's terms from today, and need an
        organization's key. A payment, and what later goes back from it, stays with the landlord of its `receivedOn`.

        Errors: `PAYMENT_REFERENCE_TAKEN`, `SCHEDULE_NOT_CUSTOM`, `LANDLORD_REQUIRED`, `LANDLORD_HAS_MONEY`,
        `SCHEDULE_HAS_TWO_PARTIES`, `INVALID_LATE_FEE`, `NOTICE_TOO_SHORT`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`, `ALREADY_VOID`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScheduleUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/payoff:
    get:
      tags: [Schedules]
      operationId: getPayoff
      summary: Get what closes a schedule on a day
      description: |-
        What must be received on that day to close the schedule, were nothing more paid or charged before it. It is
        `outstanding`, less a card agreement's fees for the periods that will not have begun.

        Errors: `PAYOFF_DATE_IN_PAST`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: 'on'
          in: query
          description: A day from today on, in the schedule's time zone. By default today.
          schema: {type: string, format: date}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payoff'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/amount-due:
    get:
      tags: [Schedules]
      operationId: getAmountDue
      summary: Get what the payer is asked for
      description: The figures that the payer's page and mail show today.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AmountDue'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/amend:
    post:
      tags: [Schedules]
      operationId: amendSchedule
      summary: Add or change lines
      description: |-
        All of it is done, or none. Money that a lower amount frees pays other lines, or becomes `creditBalance`. A
        paid-off schedule reopens, and the saved payment method stays. A line that is added, raised or moved earlier gets
        its grace from today at the earliest. Unless `payerAgreed`, it cannot have a saved method charged more, or sooner,
        within the next ten days. On a card agreement only dates can move, and only later.

        Errors: `SCHEDULE_NOT_OPEN`, `AMOUNT_BELOW_CREDITED`, `TOO_MANY_LINES`, `AMOUNT_TOO_PRECISE`,
        `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`, `NOTICE_TOO_SHORT`, `AGREEMENT_TERMS_FIXED`,
        `LATE_FEE_NOT_AMENDABLE`, `LINE_NOT_IN_SCHEDULE`, `LANDLORD_REQUIRED`, `DATE_TOO_EARLY`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AmendmentInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/reschedule:
    post:
      tags: [Schedules]
      operationId: rescheduleSchedule
      summary: Move what is outstanding to new dates
      description: |-
        Splits the outstanding principal, and the fees not yet due, equally over new lines for each payee. Old lines
        shrink to what was settled on them, and leave `lines` if that is nothing. Totals do not change. A landlord's
        key moves only `LANDLORD` lines.

        Unless `payerAgreed`, it cannot have a saved method charged more, or sooner, within the next ten days, nor leave
        more of a card agreement owed by any day than before.

        Errors: `SCHEDULE_NOT_OPEN`, `NOTHING_TO_RESCHEDULE`, `AMOUNT_TOO_SMALL_TO_SPLIT`, `TOO_MANY_LINES`,
        `DUE_DATE_OUT_OF_RANGE`, `ANCHOR_DAY_NEEDS_MONTHS`, `DATE_TOO_EARLY`, `NOTICE_TOO_SHORT`,
        `AGREEMENT_TERMS_FIXED`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RescheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/cancel:
    post:
      tags: [Schedules]
      operationId: cancelSchedule
      summary: Cancel a schedule
      description: |-
        Credits all that is outstanding and stops collection. Money that still arrives goes to
        `creditBalance`. A landlord's key cannot end a schedule that has a `PLATFORM` line.

        Errors: `SCHEDULE_NOT_OPEN`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CloseScheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/write-off:
    post:
      tags: [Schedules]
      operationId: writeOffSchedule
      summary: Write off a schedule
      description: |-
        Credits all that is outstanding and stops collection. Money that still arrives first turns the
        written-off sum back into `paid`.

        Errors: `SCHEDULE_NOT_OPEN`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CloseScheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/enterprises:
    post:
      tags: [Stays]
      operationId: createEnterprise
      summary: Create an enterprise
      description: 'Errors: `ID_EXISTS`.'
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EnterpriseInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Enterprise'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Stays]
      operationId: listEnterprises
      summary: List enterprises
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EnterpriseList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/enterprises/{id}:
    get:
      tags: [Stays]
      operationId: getEnterprise
      summary: Get an enterprise
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Enterprise'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Stays]
      operationId: updateEnterprise
      summary: Update an enterprise
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EnterpriseUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Enterprise'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reservations:
    post:
      tags: [Stays]
      operationId: createReservation
      summary: Create a reservation
      description: 'Errors: `ID_EXISTS`, `INVALID_RESERVATION_DATES`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.'
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReservationInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Reservation'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Stays]
      operationId: listReservations
      summary: List reservations
      x-access: [organization, enterprise]
      parameters:
        - name: enterpriseId
          in: query
          schema: {type: string, format: uuid}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReservationList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reservations/{id}:
    get:
      tags: [Stays]
      operationId: getReservation
      summary: Get a reservation
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Reservation'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Stays]
      operationId: updateReservation
      summary: Update a reservation
      description: |-
        While a plan is pending or active, change its dates and total with `POST /v1/reservations/{id}/amend`.

        Errors: `RESERVATION_HAS_PLAN`, `INVALID_RESERVATION_DATES`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReservationUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Reservation'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reservations/{id}/amend:
    post:
      tags: [Stays]
      operationId: amendReservation
      summary: Change a reservation's dates or price, and its plan with them
      description: |-
        The plan keeps its schedule, link and saved method, also once it is completed. The schedule's total changes by
        exactly the new price less the old. While collection is `ACTIVE`, a rise falls due ten days from today at the
        earliest, unless `payerAgreed`.

        Errors: `SCHEDULE_NOT_OPEN`, `AMOUNT_BELOW_CREDITED`, `TOO_MANY_LINES`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`, `INVALID_RESERVATION_DATES`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReservationAmendmentInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AmendedReservation'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reservations/{id}/payment-plans:
    post:
      tags: [Stays]
      operationId: createReservationPlan
      summary: Create a monthly plan for a reservation
      description: |-
        Splits the total over calendar months by nights. The first month is due on arrival and the others on the
        1st; months before collection begins are added to its first line. Principal settled under earlier plans
        comes off the earliest months.

        Errors: `INVALID_LATE_FEE`,
        `PAYMENT_PLAN_EXISTS`, `START_MONTH_NOT_IN_FUTURE`, `START_MONTH_OUTSIDE_RESERVATION`,
        `NO_FUTURE_PAYMENT`, `NO_USABLE_PAYMENT_METHOD`, `PAYER_EMAIL_REQUIRED`, `PROVIDER_NOT_CONFIGURED`,
        `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReservationPlanInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReservationPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Stays]
      operationId: listPlansOfReservation
      summary: List a reservation's plans
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReservationPlanList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reservation-plans:
    get:
      tags: [Stays]
      operationId: listReservationPlans
      summary: List reservation plans
      x-access: [organization, enterprise]
      parameters:
        - name: enterpriseId
          in: query
          schema: {type: string, format: uuid}
        - name: reservationId
          in: query
          schema: {type: string, format: uuid}
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/ReservationPlanStatus'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReservationPlanList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reservation-plans/{id}:
    get:
      tags: [Stays]
      operationId: getReservationPlan
      summary: Get a reservation plan
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReservationPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reservation-plans/{id}/cancel:
    post:
      tags: [Stays]
      operationId: cancelReservationPlan
      summary: Cancel a reservation plan
      description: |-
        Cancels its schedule and its pending request. Nothing is refunded.

        Errors: `SCHEDULE_NOT_OPEN`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CloseScheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReservationPlan'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /api/connector/v1/paymentPlans/add:
    post:
      tags: [Stays]
      operationId: addPaymentPlan
      summary: Create a monthly plan, in the Mews Connector form
      description: |-
        The same use case as `createReservationPlan`, for clients written against the Mews Connector API. The tokens
        travel in the body. Every reply under `/api/connector/` has a `Request-Id` header.

        Errors: `PAYMENT_PLAN_EXISTS`, `START_MONTH_NOT_IN_FUTURE`, `START_MONTH_OUTSIDE_RESERVATION`,
        `NO_FUTURE_PAYMENT`, `NO_USABLE_PAYMENT_METHOD`, `PAYER_EMAIL_REQUIRED`, `PROVIDER_NOT_CONFIGURED`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ConnectorPlanInput'}
      x-connector: true
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConnectorPlan'}
        "4XX":
          description: 400 is malformed input or an unknown id, 401 wrong tokens, 403 a rule, 429 the rate limit.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConnectorError'}
        "5XX":
          description: Not confirmed. Retry with the same `Idempotency-Key`.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConnectorError'}

  /v1/events:
    get:
      tags: [Events and webhooks]
      operationId: listEvents
      summary: List events
      description: A reader that keeps passing the last `endCursor` as `after` misses none, whatever commits meanwhile.
      x-access: [organization]
      x-own-transactions: true
      parameters:
        - name: type
          in: query
          schema: {$ref: '#/components/schemas/EventType'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EventList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/events/{id}:
    get:
      tags: [Events and webhooks]
      operationId: getEvent
      summary: Get an event
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Event'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/webhook-endpoints:
    post:
      tags: [Events and webhooks]
      operationId: createWebhookEndpoint
      summary: Add a webhook endpoint
      description: |-
        Deliveries follow Standard Webhooks: at least once, in no fixed order, retried with backoff for three days.
        Redirects are not followed.

        Errors: `WEBHOOK_URL_NOT_ALLOWED`, `TOO_MANY_WEBHOOK_ENDPOINTS`, `SECRET_KEY_UNAVAILABLE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WebhookEndpointInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewWebhookEndpoint'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Events and webhooks]
      operationId: listWebhookEndpoints
      summary: List webhook endpoints
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookEndpointList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/webhook-endpoints/{id}:
    get:
      tags: [Events and webhooks]
      operationId: getWebhookEndpoint
      summary: Get a webhook endpoint
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookEndpoint'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Events and webhooks]
      operationId: updateWebhookEndpoint
      summary: Update a webhook endpoint
      description: |-
        Deliveries that are still pending go to the new URL.

        Errors: `WEBHOOK_URL_NOT_ALLOWED`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WebhookEndpointUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookEndpoint'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    delete:
      tags: [Events and webhooks]
      operationId: deleteWebhookEndpoint
      summary: Delete a webhook endpoint
      description: Its deliveries go with it.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "204":
          description: Done
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/webhook-endpoints/{id}/rotate-secret:
    post:
      tags: [Events and webhooks]
      operationId: rotateWebhookSecret
      summary: Replace an endpoint's secret
      description: |-
        Returns the new secret. For 24 hours every delivery is signed with both secrets, so the receiver can change
        over at any time in that day. Pending deliveries are kept.

        Errors: `TOO_MANY_SECRET_ROTATIONS`, `SECRET_KEY_UNAVAILABLE`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewWebhookEndpoint'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/webhook-endpoints/{id}/deliveries:
    get:
      tags: [Events and webhooks]
      operationId: listWebhookDeliveries
      summary: List an endpoint's deliveries
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/DeliveryStatus'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookDeliveryList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/webhook-deliveries/{id}:
    get:
      tags: [Events and webhooks]
      operationId: getWebhookDelivery
      summary: Get a delivery
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookDelivery'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/webhook-deliveries/{id}/resend:
    post:
      tags: [Events and webhooks]
      operationId: resendWebhookDelivery
      summary: Send a delivery again
      description: Sends it at once, whatever its status, and starts the retries afresh.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookDelivery'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

components:
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: An API key, from `payplan org create` or `POST /v1/api-keys`.

  parameters:
    FileCurrency:
      name: currency
      in: query
      description: For a file that does not say its currency.
      schema: {type: string, format: currency}

    DateOrder:
      name: dateOrder
      in: query
      description: For a file whose rows do not prove whether the day or the month comes first.
      schema: {$ref: '#/components/schemas/DateOrder'}

    Columns:
      name: columns
      in: query
      description: For a table whose columns cannot be told, such as `date:1,amount:5,text:3`. Columns count from 1.
      schema: {type: string, minLength: 1, maxLength: 1000}

    DryRun:
      name: dryRun
      in: query
      description: With `true`, the request gets the answer that it would have got, and nothing is stored or sent. Success
        is always 200, with no `Location` and no id for what would have been made. An `Idempotency-Key` is ignored.
      schema: {type: boolean}

    Id:
      name: id
      in: path
      required: true
      schema: {type: string}

    First:
      name: first
      in: query
      description: The page size.
      schema: {type: integer, minimum: 1, maximum: 100, default: 20}

    After:
      name: after
      in: query
      description: The `endCursor` of the page before.
      schema: {type: string, maxLength: 255}

    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: 'For at least 7 days, the same key and request from the same API key replays the first successful reply,
        with `Idempotent-Replayed: true`.'
      schema: {type: string, minLength: 1, maxLength: 255}

    IncludeVoided:
      name: includeVoided
      in: query
      description: With `true`, those that have been voided are listed too.
      schema: {type: boolean}

    NeedsReview:
      name: needsReview
      in: query
      description: Keeps the refunds that need a review, or those that do not.
      schema: {type: boolean}

    PeriodFrom:
      name: from
      in: query
      description: The first day. By default it is the first of the month in which the period ends.
      schema: {type: string, format: date}

    PeriodTo:
      name: to
      in: query
      description: The last day, inclusive. By default it is today, in the organization's time zone.
      schema: {type: string, format: date}

    Bom:
      name: bom
      in: query
      description: Begins CSV with a byte-order mark, which Excel needs to read letters outside ASCII.
      schema: {type: boolean, default: false}

  headers:
    Location:
      description: The path of the new resource.
      required: true
      schema: {type: string}

  responses:
    Refused:
      description: 'Refused: 400 breaks the schema, 401 has no valid key, 403 is outside its scope, 404 is unknown, 408
        is too slow, 409 is the wrong state, 413 is too large, 415 is not JSON, 422 breaks a rule, 429 is over the rate
        limit.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}

    Failed:
      description: 'Not confirmed: 503 when overloaded or the database fails, 500 for a fault. Retry with the same `Idempotency-Key`.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}

  schemas:
    BankTotals:
      type: object
      description: Every booked transaction of the file in one currency, whether or not it was new.
      required: [currency, creditCount, creditSum, debitCount, debitSum]
      properties:
        currency: {type: string, format: currency}
        creditCount: {type: integer}
        creditSum: {type: string, format: amount}
        debitCount: {type: integer}
        debitSum: {type: string, format: amount}
      example: {currency: GBP, creditCount: 3, creditSum: "7350.00", debitCount: 1, debitSum: "120.00"}

    BankStatement:
      type: object
      description: One upload. Its counts say what the upload did, and leave out the debits that are not stored.
      required: [id, format, totals, matched, unmatched, duplicates, warnings, finished, createdAt]
      properties:
        id: {type: string, nullable: true}
        format:
          type: string
          description: '`CAMT_052`, `CAMT_053`, `CAMT_054`, `MT940`, `OFX`, `CSV` or `XLSX`. Later releases may read more.'
        totals: {type: array, items: {$ref: '#/components/schemas/BankTotals'}}
        matched: {type: integer}
        unmatched: {type: integer}
        duplicates:
          type: integer
          description: The transactions that an earlier upload held.
        warnings: {type: array, items: {type: string}}
        finished:
          type: boolean
          description: False while it is being recorded or, if it was interrupted, until the file is sent again.
        createdAt: {type: string, format: date-time}
      example:
        id: bst_06kq3v8m1hx7b2t5w9c4e0nrdg
        format: CSV
        totals:
          - {currency: GBP, creditCount: 3, creditSum: "7350.00", debitCount: 1, debitSum: "120.00"}
        matched: 2
        unmatched: 1
        duplicates: 0
        warnings: []
        finished: true
        createdAt: '2027-01-04T09:30:00Z'

    BankStatementList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/BankStatement'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    BankTransactionStatus:
      type: string
      enum: [MATCHED, UNMATCHED, IGNORED]

    BankDirection:
      type: string
      enum: [CREDIT, DEBIT]

    BankSuggestion:
      type: object
      description: A guess for a person to judge. It never moves money.
      required: [scheduleId, why, paymentId]
      properties:
        scheduleId: {type: string}
        why:
          type: string
          description: |-
            The strongest sign. Later releases may add more.

            | Value | |
            |---|---|
            | `REFERENCE` | The text quotes the schedule's payment reference. |
            | `ACCOUNT` | The same bank account has paid the schedule before. |
            | `NAME` | The payer's name is in the counterparty or the text. |
            | `AMOUNT` | The amount is what is due or, for a debit, what was paid. |
            | `SIMILAR_REFERENCE` | The text has the payment reference with one character wrong. |
        paymentId:
          type: string
          nullable: true
          description: For a debit, the payment to reverse. For a credit, a recorded payment that may be the same money.
      example: {scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg, why: NAME, paymentId: null}

    BankTransaction:
      type: object
      required: [id, statementId, status, reason, suggestions, account, bookedOn, direction, amount, currency, text,
        counterparty, counterpartyAccount, paymentIds, createdAt, updatedAt]
      properties:
        id: {type: string}
        statementId: {type: string}
        status: {$ref: '#/components/schemas/BankTransactionStatus'}
        reason:
          type: string
          nullable: true
          description: |-
            Why it is `UNMATCHED`. Later releases may add more.

            | Value | |
            |---|---|
            | `NO_REFERENCE` | The text quotes no schedule's payment reference. |
            | `SEVERAL_REFERENCES` | It quotes more than one. |
            | `CURRENCY_MISMATCH` | The schedule is in another currency. |
            | `SCHEDULE_NOT_OPEN` | The schedule is paid off, canceled or written off. |
            | `POSSIBLE_DUPLICATE` | The money may have been recorded already, in another way. |
            | `POSSIBLE_RETURN` | It is a debit, or the bank marks it as a return. |
            | `BOOKED_IN_FUTURE` | Its date is after the schedule's today. |
            | `AMOUNT_TOO_LARGE` | The schedule cannot hold that much. |
            | `UNMATCHED_BY_HAND` | A match was undone, or it is no longer ignored. |
        suggestions:
          type: array
          items: {$ref: '#/components/schemas/BankSuggestion'}
          description: Up to five while it is `UNMATCHED`, best first, from the schedules as they are now.
        account:
          type: string
          nullable: true
          description: Your account, as the file or the upload names it.
        bookedOn: {type: string, format: date}
        direction: {$ref: '#/components/schemas/BankDirection'}
        amount: {type: string, format: amount}
        currency: {type: string, format: currency}
        text: {type: string}
        counterparty: {type: string, nullable: true}
        counterpartyAccount: {type: string, nullable: true}
        paymentIds:
          type: array
          items: {type: string}
          description: The payments that its match made, linked or reversed.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: btx_06kq3v8m1hx7b2t5w9c4e0nrdg
        statementId: bst_06kq3v8m1hx7b2t5w9c4e0nrdg
        status: UNMATCHED
        reason: NO_REFERENCE
        suggestions:
          - {scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg, why: NAME, paymentId: null}
        account: null
        bookedOn: "2027-01-04"
        direction: CREDIT
        amount: "2450.00"
        currency: GBP
        text: Rent spring term
        counterparty: Sample Payer
        counterpartyAccount: null
        paymentIds: []
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    BankTransactionList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/BankTransaction'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    BankMatchPart:
      type: object
      additionalProperties: false
      required: [scheduleId, amount]
      properties:
        scheduleId: {type: string, minLength: 1, maxLength: 255}
        amount: {type: string, format: amount}
      example: {scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg, amount: "2450.00"}

    BankMatchInput:
      type: object
      description: Either `parts` or `paymentId`.
      additionalProperties: false
      properties:
        parts:
          type: array
          minItems: 1
          maxItems: 500
          items: {$ref: '#/components/schemas/BankMatchPart'}
          description: They must add up to the credit.
        paymentId: {type: string, minLength: 1, maxLength: 255}
      example:
        parts:
          - {scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg, amount: "2450.00"}

    PaymentMethod:
      type: string
      description: A way to pay. `Ideal` and `SepaDirectDebit` are for EUR only.
      enum: [PaymentCard, ApplePay, GooglePay, Ideal, SepaDirectDebit]

    PaymentMethodChoice:
      type: string
      description: A way to pay, or `All` of them. `Ideal` and `SepaDirectDebit` are left out unless the currency is EUR.
      enum: [PaymentCard, ApplePay, GooglePay, Ideal, SepaDirectDebit, All]

    PaymentRequestType:
      type: string
      description: '`Payment` charges what is due now, or else the first instalment, and saves the method. `PaymentMethod`
        only saves it.'
      enum: [Payment, PaymentMethod]

    PaymentRequestStatus:
      type: string
      description: A request is also canceled when its schedule is paid off, canceled or written off.
      enum: [PENDING, COMPLETED, CANCELED, EXPIRED]

    PaymentRequestInput:
      type: object
      additionalProperties: false
      required: [paymentMethods, message]
      properties:
        paymentMethods:
          type: array
          items: {$ref: '#/components/schemas/PaymentMethodChoice'}
          minItems: 1
          maxItems: 20
        message:
          type: string
          minLength: 1
          maxLength: 2000
          description: Shown to the payer, on the page and in the mail.
        note:
          type: string
          maxLength: 2000
          description: For you; it never reaches the payer.
        paymentRequestType:
          allOf:
            - {$ref: '#/components/schemas/PaymentRequestType'}
          description: Default `Payment`.
        paymentRequestExpirationOffsetDays:
          type: integer
          minimum: 1
          maximum: 365
          description: Without it the request expires after a week, or one second before the first collection still ahead
            if that is sooner.
        sendEmail:
          type: boolean
          description: By default true, if the payer has an email address.
      example:
        paymentMethods: [All]
        message: Thank you for booking. Please set up your monthly payments.

    PaymentRequest:
      type: object
      description: A link on which the payer gives a payment method. Completing it starts automatic collection.
      required: [id, scheduleId, status, url, expiresAt, paymentMethods, paymentRequestType, message, note, sendEmail,
        createdAt, updatedAt]
      properties:
        id: {type: string}
        scheduleId: {type: string}
        status: {$ref: '#/components/schemas/PaymentRequestStatus'}
        url:
          type: string
          format: uri
          description: The payer's page. Anyone who has it can see the plan and pay. A read-only key gets a link that only shows it.
            A pending request gets a new one when the payer's link is rotated or, with `sendEmail`, when their address changes.
        expiresAt:
          type: string
          format: date-time
          description: A request never expires while its payment is processing.
        paymentMethods:
          type: array
          items: {$ref: '#/components/schemas/PaymentMethod'}
          description: Those that the page offers.
        paymentRequestType: {$ref: '#/components/schemas/PaymentRequestType'}
        message: {type: string}
        note: {type: string, nullable: true}
        sendEmail:
          type: boolean
          description: Whether it was mailed when it was made.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: prq_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        status: PENDING
        url: https://pay.example.com/pay/EXAMPLE
        expiresAt: '2027-01-11T09:30:00Z'
        paymentMethods: [PaymentCard, ApplePay, GooglePay, Ideal, SepaDirectDebit]
        paymentRequestType: Payment
        message: Thank you for booking. Please set up your monthly payments.
        note: null
        sendEmail: true
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    PaymentRequestList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/PaymentRequest'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    SandboxOutcome:
      type: string
      description: |-
        After `DECLINE` the request stays pending. With the last three this step works, and every later collection fails
        with one `FailureKind`: `TRY_LATER`, `PAYER_MUST_ACT` and `MERCHANT_MUST_ACT`, in that order.
      enum: [SUCCEED, DECLINE, SUCCEED_THEN_DECLINE, SUCCEED_THEN_EXPIRE, SUCCEED_THEN_BLOCK]

    SimulationInput:
      type: object
      additionalProperties: false
      properties:
        paymentMethod:
          allOf:
            - {$ref: '#/components/schemas/PaymentMethod'}
          description: By default the first that the request offers.
        outcome:
          allOf:
            - {$ref: '#/components/schemas/SandboxOutcome'}
          description: Default `SUCCEED`.
      example: {paymentMethod: PaymentCard, outcome: SUCCEED}

    CollectionAttemptStatus:
      type: string
      description: '`PENDING` is waiting for the payer or for an answer from the provider; `PROCESSING` for the bank.'
      enum: [PENDING, PROCESSING, SUCCEEDED, FAILED]

    CollectionTrigger:
      type: string
      description: '`PAYER` is a charge from the page; `SCHEDULE` a due date or a retry.'
      enum: [PAYER, SCHEDULE]

    FailureKind:
      type: string
      description: |-
        Who can mend a failed charge.

        | Kind | Retried | The payer | Late fees |
        |---|---|---|---|
        | `TRY_LATER` | After 3, 7 and 14 days | Is mailed | Apply |
        | `PAYER_MUST_ACT` | Never | Is mailed a new payment request | Apply |
        | `MERCHANT_MUST_ACT` | Daily | Is not mailed | None, and grace runs afresh afterwards |
      enum: [TRY_LATER, PAYER_MUST_ACT, MERCHANT_MUST_ACT]

    CollectionAttempt:
      type: object
      description: One try at taking money. A schedule has at most one in flight.
      required: [id, scheduleId, paymentRequestId, status, trigger, currency, amount, lineNumbers, paymentId, providerPaymentId,
        failureCode, failureMessage, createdAt, updatedAt, declineCode, providerRequestId]
      properties:
        id:
          type: string
          description: Also the idempotency key at the provider.
        scheduleId: {type: string}
        paymentRequestId:
          type: string
          description: The request whose method is charged.
        status: {$ref: '#/components/schemas/CollectionAttemptStatus'}
        trigger: {$ref: '#/components/schemas/CollectionTrigger'}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        lineNumbers: {type: array, items: {type: integer}}
        paymentId: {type: string, nullable: true}
        providerPaymentId: {type: string, nullable: true}
        failureCode: {type: string, nullable: true}
        failureMessage: {type: string, nullable: true}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        failureKind:
          allOf:
            - {$ref: '#/components/schemas/FailureKind'}
          description: Absent unless the provider refused the charge. On an attempt in flight it means that the provider
            rejects your key, and that the outcome cannot be read.
        declineCode:
          type: string
          nullable: true
          description: The bank's reason, if it gave one.
        providerRequestId:
          type: string
          nullable: true
          description: The provider's id of the call that failed, by which its logs can be searched.
      example:
        id: att_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        paymentRequestId: prq_06kq3v8m1hx7b2t5w9c4e0nrdg
        status: FAILED
        trigger: SCHEDULE
        currency: EUR
        amount: "889.83"
        lineNumbers: [2]
        paymentId: null
        providerPaymentId: null
        failureCode: card_declined
        failureMessage: The payment was declined.
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'
        declineCode: null
        providerRequestId: null

    CollectionAttemptList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/CollectionAttempt'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    ProviderSettingsInput:
      type: object
      additionalProperties: false
      required: [secretKey, webhookSecret]
      properties:
        provider:
          type: string
          enum: [STRIPE]
          description: Default `STRIPE`.
        secretKey:
          type: string
          minLength: 1
          maxLength: 255
          description: A Stripe secret or restricted key.
        webhookSecret:
          type: string
          minLength: 1
          maxLength: 255
          description: The signing secret of the Stripe webhook endpoint that points at `webhookUrl`.
      example: {secretKey: sk_test_EXAMPLE, webhookSecret: whsec_EXAMPLE}

    AnyProviderSettingsProvider:
      type: string
      nullable: true
      description: Until Stripe is set, `SANDBOX` in a test organization and null in a live one.
        Later releases may add providers, so expect one that you do not know.
      # AnyLineKind gives the reason for this form.
      anyOf:
        - {$ref: '#/components/schemas/ProviderSettingsProvider'}
        - {type: string}
      x-go-type: ProviderSettingsProvider
      x-ogen-type: string
      x-ogen-name: ProviderSettingsProvider

    ProviderSettingsProvider:
      type: string
      nullable: true
      description: A provider that this release knows.
      enum: [SANDBOX, STRIPE, null]

    ProviderSettings:
      type: object
      description: Who takes new payments. The credentials are stored encrypted and never returned.
      required: [provider, webhookUrl, updatedAt]
      properties:
        provider: {$ref: '#/components/schemas/AnyProviderSettingsProvider'}
        webhookUrl:
          type: string
          format: uri
          description: Where Stripe is to send its events.
        updatedAt: {type: string, format: date-time, nullable: true}
      example:
        provider: STRIPE
        webhookUrl: https://pay.example.com/provider-webhooks/stripe/org_06kq3v8m1hx7b2t5w9c4e0nrdg
        updatedAt: '2027-01-04T09:30:00Z'

    StripeEvent:
      type: object
      description: An event as Stripe sends it. Only ids are read from it; the state is fetched afresh.
      properties:
        id: {type: string}
        type: {type: string}
      example: {id: evt_EXAMPLE, type: payment_intent.succeeded}

    PayerLinkInput:
      type: object
      additionalProperties: false
      properties:
        rotate:
          type: boolean
          description: Ends the link, and those of the schedule's payment requests, and returns a new one. A pending request
            stays pending with a new `url`, which you pass on or resend.
      example: {rotate: false}

    PayerLink:
      type: object
      required: [scheduleId, url, expiresAt]
      properties:
        scheduleId: {type: string}
        url: {type: string, format: uri}
        expiresAt:
          type: string
          format: date-time
          nullable: true
          description: Null while the schedule is open.
      example:
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        url: https://pay.example.com/pay/K7QX2MZ4RB6TW3YHD5NFJ2VCLA
        expiresAt: null

    Metadata:
      type: object
      description: Up to 20 pairs of your own, returned as given. A name has 1 to 255 characters. Neither the payer nor a
        landlord's key sees them.
      maxProperties: 20
      additionalProperties: {type: string, maxLength: 2000}
      example: {room: "12"}

    DateOrder:
      type: string
      enum: [DMY, MDY]

    Rule:
      type: object
      description: One reason for which a request can be refused.
      required: [code, status, description]
      properties:
        code: {type: string}
        status: {type: integer}
        description: {type: string}
      example:
        code: TIERS_NOT_CONTINUOUS
        status: 422
        description: A tier does not start where the one before it ends.

    RuleList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Rule'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    Health:
      type: object
      required: [status]
      properties:
        status: {type: string}
      example: {status: ok}

    PageInfo:
      type: object
      required: [hasNextPage, hasPreviousPage, endCursor]
      properties:
        hasNextPage: {type: boolean}
        hasPreviousPage: {type: boolean}
        endCursor:
          type: string
          nullable: true
          description: Pass it as `after` for the next page. An empty page repeats the cursor it was given.
      example:
        hasNextPage: false
        hasPreviousPage: false
        endCursor: c2NoXzA2a3EzdjhtMWh4N2IydDV3OWM0ZTBucmRn

    Violation:
      type: object
      description: One rule broken in one place.
      required: [code, pointer, detail]
      properties:
        code: {type: string}
        pointer:
          type: string
          description: A JSON pointer into the request body; empty when no one field is the cause.
        parameter:
          type: string
          description: The query parameter or header, where that is the place.
        row:
          type: integer
          description: The row of an uploaded file, counted from 1 as a spreadsheet shows it.
        column:
          type: string
          description: The column of that row, where one is the cause.
        firstRows:
          type: array
          description: With `COLUMNS_UNCLEAR`, a few of the table's first rows, to show to whoever must name its columns. Each is
            its cells from column 1 on, cut to 30 characters.
          x-go-type-skip-optional-pointer: true
          items: {type: array, items: {type: string}}
        detail: {type: string}

    Problem:
      type: object
      description: An error, as RFC 9457 describes. A refused request changes nothing.
      required: [type, title, status, code, detail, requestId, errors]
      properties:
        type:
          type: string
          description: The path at which the code is described.
        title: {type: string}
        status: {type: integer}
        code:
          type: string
          description: The code of the first violation. `GET /v1/rules` lists them all.
        detail: {type: string}
        requestId: {type: string}
        errors:
          type: array
          items: {$ref: '#/components/schemas/Violation'}
          description: Every violation, up to 100.
      example:
        type: /v1/rules/AMOUNT_TOO_PRECISE
        title: Unprocessable Entity
        status: 422
        code: AMOUNT_TOO_PRECISE
        detail: '"30.505" has too many decimals: GBP has 2 and amounts are never rounded; write it like "30.50"'
        requestId: req_06kq3v8m1hx7b2t5w9c4e0nrdg
        errors:
          - code: AMOUNT_TOO_PRECISE
            pointer: /amount
            detail: '"30.505" has too many decimals: GBP has 2 and amounts are never rounded; write it like "30.50"'

    FinancialAccountInput:
      type: object
      additionalProperties: false
      required: [cardProductId, name]
      properties:
        cardProductId: {type: string, minLength: 1, maxLength: 255}
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email:
          type: string
          format: email
          maxLength: 254
          description: Payment requests on its agreements are mailed here.
        applicationDate:
          type: string
          format: date
          description: By default today. The account keeps the purchase plan in effect on this day.
        creditLimit:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: By default the purchase template's maximum, or no limit if it has none.
        paymentDueDayOfMonth:
          type: integer
          minimum: 1
          maximum: 31
          description: Agreements first fall due on the first such day at least 21 days after activation, clamped to the
            month's end. Without it, one month after activation.
      example:
        cardProductId: pd_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Sample Cardholder
        email: cardholder@example.com
        creditLimit: {value: 500000, currencyCode: USD}

    FinancialAccountUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email: {type: string, format: email, maxLength: 254, nullable: true}
        creditLimit:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableMoney'}
          nullable: true
          description: May be below the open principal, which stops new agreements.
        paymentDueDayOfMonth: {type: integer, minimum: 1, maximum: 31, nullable: true}
      example:
        creditLimit: {value: 750000, currencyCode: USD}

    FinancialAccount:
      type: object
      description: A cardholder's account.
      required: [id, cardProductId, purchaseCreditPlanId, name, email, applicationDate, creditLimit, paymentDueDayOfMonth,
        createdAt, updatedAt]
      properties:
        id: {type: string}
        cardProductId: {type: string}
        purchaseCreditPlanId: {type: string}
        name: {type: string}
        email: {type: string, format: email, nullable: true}
        applicationDate: {type: string, format: date}
        creditLimit:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableMoney'}
          nullable: true
        paymentDueDayOfMonth:
          type: integer
          nullable: true
          description: Agreements first fall due on the first such day at least 21 days after activation, clamped to the
            month's end. Without it, one month after activation.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: ac_06kq3v8m1hx7b2t5w9c4e0nrdg
        cardProductId: pd_06kq3v8m1hx7b2t5w9c4e0nrdg
        purchaseCreditPlanId: crppn_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Sample Cardholder
        email: cardholder@example.com
        applicationDate: "2027-01-04"
        creditLimit: {value: 500000, currencyCode: USD}
        paymentDueDayOfMonth: null
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    FinancialAccountList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/FinancialAccount'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    TransactionEventType:
      type: string
      description: An `AUTHORIZATION` has not cleared, so it cannot be paid in instalments.
      enum: [AUTHORIZATION, CLEARING, AUTHORIZATION_AND_CLEAR]

    TransactionEventInput:
      type: object
      additionalProperties: false
      required: [type, approvedAmount]
      properties:
        type: {$ref: '#/components/schemas/TransactionEventType'}
        approvedAmount: {$ref: '#/components/schemas/Money'}
        paymentCardId:
          type: string
          minLength: 1
          maxLength: 255
          description: The processor's id of the card, for fee conditions. Never a card number.
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: The processor's id of the event; unique in the account.
      example:
        type: CLEARING
        approvedAmount: {value: 40000, currencyCode: USD}
        reference: txn-2041

    TransactionEvent:
      type: object
      description: A card purchase.
      required: [id, financialAccountId, type, approvedAmount, paymentCardId, reference, installmentAgreementId, createdAt]
      properties:
        id: {type: string}
        financialAccountId: {type: string}
        type: {$ref: '#/components/schemas/TransactionEventType'}
        approvedAmount: {$ref: '#/components/schemas/Money'}
        paymentCardId: {type: string, nullable: true}
        reference: {type: string, nullable: true}
        installmentAgreementId: {type: string, nullable: true}
        createdAt: {type: string, format: date-time}
      example:
        id: te_06kq3v8m1hx7b2t5w9c4e0nrdg
        financialAccountId: ac_06kq3v8m1hx7b2t5w9c4e0nrdg
        type: CLEARING
        approvedAmount: {value: 40000, currencyCode: USD}
        paymentCardId: null
        reference: txn-2041
        installmentAgreementId: null
        createdAt: '2027-01-04T09:30:00Z'

    TransactionEventList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/TransactionEvent'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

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

    Money:
      type: object
      description: 'An amount in minor units: 1000 USD is $10.00.'
      required: [value, currencyCode]
      properties:
        value:
          type: integer
          format: int64
          minimum: 0
          x-accepts-digits: true
          description: In a request, may also be a string of digits.
        currencyCode:
          type: string
          format: currency
          description: Must be the card product's.

    NullableMoney:
      type: object
      description: '`Money`, or null.'
      required: [value, currencyCode]
      properties:
        value:
          type: integer
          format: int64
          minimum: 0
          x-accepts-digits: true
          description: In a request, may also be a string of digits.
        currencyCode:
          type: string
          format: currency
          description: Must be the card product's.
      nullable: true
      x-go-type: Money

    AmountRange:
      type: object
      description: Both ends are included.
      required: [minimumInclusive, maximumInclusive]
      properties:
        minimumInclusive: {$ref: '#/components/schemas/Money'}
        maximumInclusive: {$ref: '#/components/schemas/Money'}

    PeriodRange:
      type: object
      description: Both ends are included.
      required: [minimumInclusive, maximumInclusive]
      properties:
        minimumInclusive: {type: integer, minimum: 1, maximum: 360}
        maximumInclusive: {type: integer, minimum: 1, maximum: 360}

    CardProductInput:
      type: object
      additionalProperties: false
      required: [name, currencyCode]
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        currencyCode: {type: string, format: currency}
        timeZone:
          type: string
          format: time-zone
          description: By default the organization's.
      example: {name: Everyday Card, currencyCode: USD, timeZone: America/New_York}

    CardProduct:
      type: object
      description: A card programme. Its plans, fees and accounts share its currency and time zone.
      required: [id, name, currencyCode, timeZone, createdAt, updatedAt]
      properties:
        id: {type: string}
        name: {type: string}
        currencyCode: {type: string, format: currency}
        timeZone: {type: string, format: time-zone}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: pd_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Everyday Card
        currencyCode: USD
        timeZone: America/New_York
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    CardProductList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/CardProduct'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    BalanceType:
      type: string
      description: '`PURCHASE` is the card''s revolving balance, which the processor keeps; `INSTALLMENT` is paid through
        payplan.'
      enum: [PURCHASE, INSTALLMENT]

    CreditPlanType:
      type: string
      description: Every plan is `STANDARD`.
      enum: [STANDARD]

    CreditPlanStatus:
      type: string
      description: A plan is made `INACTIVE` and only moves forward. An `ACTIVE` one applies between its effective dates.
      enum: [INACTIVE, ACTIVE, DEPRECATED]

    TemplateInstallmentPolicyInput:
      type: object
      description: For an `INSTALLMENT` template. An absent range is the default template's.
      additionalProperties: false
      properties:
        numberOfPeriodsRange: {$ref: '#/components/schemas/PeriodRange'}
        principalAmountRange:
          allOf:
            - {$ref: '#/components/schemas/AmountRange'}
          description: At most 10^12 minor units.

    TemplateInstallmentPolicy:
      type: object
      description: The bounds of the installment plans made from a template.
      required: [numberOfPeriodsRange, principalAmountRange]
      properties:
        numberOfPeriodsRange: {$ref: '#/components/schemas/PeriodRange'}
        principalAmountRange: {$ref: '#/components/schemas/AmountRange'}
      nullable: true

    CreditPlanTemplateInput:
      type: object
      additionalProperties: false
      required: [name, balanceType]
      properties:
        cardProductId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        balanceType: {$ref: '#/components/schemas/BalanceType'}
        maximumCreditLimit:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: On a `PURCHASE` template, caps the credit limit of accounts. On an `INSTALLMENT` template it is
            only recorded.
        installmentPolicy: {$ref: '#/components/schemas/TemplateInstallmentPolicyInput'}
      example:
        name: Up to two years
        balanceType: INSTALLMENT
        installmentPolicy:
          numberOfPeriodsRange: {minimumInclusive: 2, maximumInclusive: 24}
          principalAmountRange:
            minimumInclusive: {value: 100, currencyCode: USD}
            maximumInclusive: {value: 10000000, currencyCode: USD}

    CreditPlanTemplate:
      type: object
      description: The bounds within which credit plans are made.
      required: [id, cardProductId, name, status, planType, balanceType, maximumCreditLimit, installmentPolicy, createdAt,
        updatedAt]
      properties:
        id: {type: string}
        cardProductId: {type: string}
        name: {type: string}
        status:
          type: string
          enum: [ACTIVE]
        planType: {$ref: '#/components/schemas/CreditPlanType'}
        balanceType: {$ref: '#/components/schemas/BalanceType'}
        maximumCreditLimit:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableMoney'}
          nullable: true
        installmentPolicy:
          type: object
          allOf:
            - {$ref: '#/components/schemas/TemplateInstallmentPolicy'}
          nullable: true
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: crppt_06kq3v8m1hx7b2t5w9c4e0nrdg
        cardProductId: pd_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Up to two years
        status: ACTIVE
        planType: STANDARD
        balanceType: INSTALLMENT
        maximumCreditLimit: null
        installmentPolicy:
          numberOfPeriodsRange: {minimumInclusive: 2, maximumInclusive: 24}
          principalAmountRange:
            minimumInclusive: {value: 100, currencyCode: USD}
            maximumInclusive: {value: 10000000, currencyCode: USD}
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    CreditPlanTemplateList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/CreditPlanTemplate'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    FeeActivityType:
      type: string
      description: What a card fee is charged for. A `LATE_PAYMENT_FEE` is always a fixed amount.
      enum: [INSTALLMENT_FEE, LATE_PAYMENT_FEE]

    FeeOperator:
      type: string
      description: '`BETWEEN` includes both ends.'
      enum: [EQUAL, NOT_EQUAL, GREATER_THAN, GREATER_THAN_OR_EQUAL, LESS_THAN, LESS_THAN_OR_EQUAL, BETWEEN]

    AggregationLevel:
      type: string
      description: Whose agreements are counted. An account's transactions that name no card count as one card.
      enum: [ACCOUNT, PAYMENT_CARD]

    AggregationDuration:
      type: string
      description: The calendar period, in the product's time zone, over which agreements are counted. `NONE` is this
        agreement alone; a `WEEK` starts on Sunday.
      enum: [NONE, DAY, WEEK, MONTH, YEAR, LIFETIME]

    FeeAmountInput:
      type: object
      description: Exactly one of the two. It makes one rule, of order 10, that always applies.
      additionalProperties: false
      properties:
        feeAmount:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: At most 10^12 minor units.
        feeBasisPoints:
          type: integer
          minimum: 0
          maximum: 10000
          description: 125 is 1.25% of the principal, rounded half up.

    FeeChargeValue:
      type: object
      description: Exactly one of the two.
      properties:
        amount:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: At most 10^12 minor units.
        basisPoints:
          type: integer
          minimum: 0
          maximum: 10000
          description: 125 is 1.25% of the principal, rounded half up.

    FeeConditionValueInput:
      type: object
      description: Either a count of agreements or the sum of their principal. The maximum goes with `BETWEEN`.
      additionalProperties: false
      properties:
        count: {type: integer, minimum: 0, maximum: 1000000000}
        maximumCount: {type: integer, minimum: 0, maximum: 1000000000}
        amount: {$ref: '#/components/schemas/Money'}
        maximumAmount: {$ref: '#/components/schemas/Money'}

    FeeConditionValue:
      type: object
      description: Either a count of agreements or the sum of their principal. The maximum goes with `BETWEEN`.
      required: [count, maximumCount, amount, maximumAmount]
      properties:
        count: {type: integer, nullable: true}
        maximumCount: {type: integer, nullable: true}
        amount:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableMoney'}
          nullable: true
        maximumAmount:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableMoney'}
          nullable: true

    FeeConditionInput:
      type: object
      additionalProperties: false
      required: [operator, value]
      properties:
        operator: {$ref: '#/components/schemas/FeeOperator'}
        value: {$ref: '#/components/schemas/FeeConditionValueInput'}

    FeeCondition:
      type: object
      required: [operator, value]
      properties:
        operator: {$ref: '#/components/schemas/FeeOperator'}
        value: {$ref: '#/components/schemas/FeeConditionValue'}

    FeeChargeRuleConditionInput:
      type: object
      description: A test of the agreements activated so far, whatever their status, and the one being priced.
      additionalProperties: false
      required: [condition]
      properties:
        description: {type: string, format: name, minLength: 1, maxLength: 255}
        condition: {$ref: '#/components/schemas/FeeConditionInput'}
        aggregatedAt:
          allOf:
            - {$ref: '#/components/schemas/AggregationLevel'}
          description: Default `ACCOUNT`.
        aggregationDuration:
          allOf:
            - {$ref: '#/components/schemas/AggregationDuration'}
          description: Default `LIFETIME`.

    FeeChargeRuleCondition:
      type: object
      description: A test of the agreements activated so far, whatever their status, and the one being priced.
      required: [id, description, condition, aggregatedAt, aggregationDuration, createdAt, updatedAt]
      properties:
        id: {type: string}
        description: {type: string}
        condition: {$ref: '#/components/schemas/FeeCondition'}
        aggregatedAt: {$ref: '#/components/schemas/AggregationLevel'}
        aggregationDuration: {$ref: '#/components/schemas/AggregationDuration'}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}

    FeeChargeRuleInput:
      type: object
      additionalProperties: false
      required: [order, value]
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        order:
          type: integer
          minimum: 0
          maximum: 1000000
          description: Rules are tried from the lowest.
        value: {$ref: '#/components/schemas/FeeChargeValue'}
        conditions:
          type: array
          items: {$ref: '#/components/schemas/FeeChargeRuleConditionInput'}
          maxItems: 10
          description: All must hold. With none the rule always applies.

    FeeChargeRule:
      type: object
      description: A price, and when it applies.
      required: [id, name, order, value, conditions, createdAt, updatedAt]
      properties:
        id: {type: string}
        name: {type: string}
        order: {type: integer}
        value: {$ref: '#/components/schemas/FeeChargeValue'}
        conditions: {type: array, items: {$ref: '#/components/schemas/FeeChargeRuleCondition'}}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}

    FeeConfigurationInput:
      type: object
      description: Give either `feeAmount` or `feeChargeRules`.
      additionalProperties: false
      required: [feeActivityType]
      properties:
        feeActivityType: {$ref: '#/components/schemas/FeeActivityType'}
        feeAmount: {$ref: '#/components/schemas/FeeAmountInput'}
        feeChargeRules:
          type: array
          items: {$ref: '#/components/schemas/FeeChargeRuleInput'}
          minItems: 1
          maxItems: 50
          description: The first whose conditions all hold sets the fee. If none does, there is no fee.
        basis:
          type: string
          enum: [PER_AGREEMENT, PER_PERIOD]
          description: For an `INSTALLMENT_FEE`. `PER_AGREEMENT` is charged once and split over the periods; `PER_PERIOD`
            is charged in each. Default `PER_AGREEMENT`.
        graceDays:
          type: integer
          minimum: 0
          maximum: 3660
          description: For a `LATE_PAYMENT_FEE`. Default `0`.

    FeeConfiguration:
      type: object
      description: The price of one activity.
      required: [id, feeActivityType, basis, graceDays, feeChargeRules, createdAt, updatedAt]
      properties:
        id: {type: string}
        feeActivityType: {$ref: '#/components/schemas/FeeActivityType'}
        basis:
          type: string
          enum: [PER_AGREEMENT, PER_PERIOD, null]
          nullable: true
          description: '`PER_AGREEMENT` is charged once and split over the periods; `PER_PERIOD` is charged in each. Null
            for a late fee.'
        graceDays:
          type: integer
          nullable: true
          description: Null for an installment fee.
        feeChargeRules:
          type: array
          items: {$ref: '#/components/schemas/FeeChargeRule'}
          description: By `order`.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}

    FeeScheduleInput:
      type: object
      additionalProperties: false
      required: [feeConfigurations]
      properties:
        cardProductId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        feeConfigurations:
          type: array
          items: {$ref: '#/components/schemas/FeeConfigurationInput'}
          minItems: 1
          maxItems: 10
          description: At most one for each activity.
      example:
        feeConfigurations:
          - feeActivityType: INSTALLMENT_FEE
            feeAmount:
              feeAmount: {value: 1000, currencyCode: USD}

    FeeScheduleOwner:
      type: object
      description: The card product that a fee schedule belongs to.
      required: [id]
      properties:
        id: {type: string}

    FeeSchedule:
      type: object
      description: A card product's fees. It never changes, and plans may share it.
      required: [id, feeScheduleAssociatedTo, status, activationDate, feeConfigurations, createdAt, updatedAt]
      properties:
        id: {type: string}
        feeScheduleAssociatedTo: {$ref: '#/components/schemas/FeeScheduleOwner'}
        status:
          type: string
          enum: [ACTIVE]
        activationDate: {type: string, format: date-time}
        feeConfigurations: {type: array, items: {$ref: '#/components/schemas/FeeConfiguration'}}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: fxsch_06kq3v8m1hx7b2t5w9c4e0nrdg
        feeScheduleAssociatedTo: {id: pd_06kq3v8m1hx7b2t5w9c4e0nrdg}
        status: ACTIVE
        activationDate: '2027-01-04T09:30:00Z'
        feeConfigurations:
          - id: fxcfg_06kq3v8m1hx7b2t5w9c4e0nrdg
            feeActivityType: INSTALLMENT_FEE
            basis: PER_AGREEMENT
            graceDays: null
            feeChargeRules:
              - id: fxcfa_06kq3v8m1hx7b2t5w9c4e0nrdg
                name: Priority_10_CREDIT_INSTALLMENT_FEE
                order: 10
                value:
                  amount: {value: 1000, currencyCode: USD}
                conditions:
                  - id: fxvcd_06kq3v8m1hx7b2t5w9c4e0nrdg
                    description: COUNT GREATER THAN OR EQUAL TO 1 CONDITION SET
                    condition:
                      operator: GREATER_THAN_OR_EQUAL
                      value: {count: 1, maximumCount: null, amount: null, maximumAmount: null}
                    aggregatedAt: ACCOUNT
                    aggregationDuration: LIFETIME
                    createdAt: '2027-01-04T09:30:00Z'
                    updatedAt: '2027-01-04T09:30:00Z'
                createdAt: '2027-01-04T09:30:00Z'
                updatedAt: '2027-01-04T09:30:00Z'
            createdAt: '2027-01-04T09:30:00Z'
            updatedAt: '2027-01-04T09:30:00Z'
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    NullableFeeSchedule:
      type: object
      description: '`FeeSchedule`, or null.'
      required: [id, feeScheduleAssociatedTo, status, activationDate, feeConfigurations, createdAt, updatedAt]
      properties:
        id: {type: string}
        feeScheduleAssociatedTo: {$ref: '#/components/schemas/FeeScheduleOwner'}
        status:
          type: string
          enum: [ACTIVE]
        activationDate: {type: string, format: date-time}
        feeConfigurations: {type: array, items: {$ref: '#/components/schemas/FeeConfiguration'}}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      nullable: true
      x-go-type: FeeSchedule

    FeeScheduleList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/FeeSchedule'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    CreditPlanFee:
      type: object
      description: The fee schedule of a plan.
      additionalProperties: false
      required: [scheduleId]
      properties:
        scheduleId:
          type: string
          minLength: 1
          maxLength: 255
          description: A fee schedule of the same card product.

    PurchaseCreditPlanInput:
      type: object
      additionalProperties: false
      required: [name, creditPlanTemplateId]
      properties:
        productId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        cardProductId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        creditPlanTemplateId:
          type: string
          minLength: 1
          maxLength: 255
          description: A `PURCHASE` template of the product.
        percentageOfCreditLimit:
          type: integer
          minimum: 1
          maximum: 100
          description: The share of an account's limit that purchases, and so instalments, may use. Default `100`.
        defaultApr:
          type: number
          format: double
          minimum: 0
          maximum: 1000
          x-accepts-digits: true
          description: 'The revolving rate in percent. It is only recorded: the processor charges it. May also be a string.'
      example:
        name: Standard purchases
        creditPlanTemplateId: crppt_06kq3v8m1hx7b2t5w9c4e0nrdg
        defaultApr: 19.99

    InstallmentCreditPlanInput:
      type: object
      additionalProperties: false
      required: [name, creditPlanTemplateId, numberOfInstallmentPeriods]
      properties:
        productId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        cardProductId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        creditPlanTemplateId:
          type: string
          minLength: 1
          maxLength: 255
          description: An `INSTALLMENT` template of the product.
        numberOfInstallmentPeriods:
          type: integer
          x-accepts-digits: true
          description: The number of monthly payments. May also be a string of digits.
        minimumPrincipalAmount:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: By default the template's.
        maximumPrincipalAmount:
          allOf:
            - {$ref: '#/components/schemas/Money'}
          description: By default the template's.
        percentageOfCreditLimit:
          type: integer
          minimum: 1
          maximum: 100
          description: The plan is offered while an account's open principal stays within this share of its limit. Default
            `100`.
        fee: {$ref: '#/components/schemas/CreditPlanFee'}
      example:
        name: Six months
        creditPlanTemplateId: crppt_06kq3v8m1hx7b2t5w9c4e0nrdg
        numberOfInstallmentPeriods: 6
        minimumPrincipalAmount: {value: 10000, currencyCode: USD}
        maximumPrincipalAmount: {value: 1000000, currencyCode: USD}
        fee: {scheduleId: fxsch_06kq3v8m1hx7b2t5w9c4e0nrdg}

    RiskBasedPricingPolicy:
      type: object
      description: Every account gets the same terms.
      required: [isRiskBased]
      properties:
        isRiskBased:
          type: boolean
          description: Always false.

    InterestPolicy:
      type: object
      description: A purchase plan's revolving rate, which the processor charges.
      required: [defaultApr]
      properties:
        defaultApr: {type: number, format: double}
      nullable: true

    InstallmentPolicy:
      type: object
      description: The terms of an installment plan.
      required: [numberOfPeriods, principalAmountRange]
      properties:
        numberOfPeriods: {type: integer}
        principalAmountRange: {$ref: '#/components/schemas/AmountRange'}
      nullable: true

    CreditPlan:
      type: object
      description: Credit terms. They cannot be edited, and a plan cannot be deleted.
      required: [id, cardProductId, creditPlanTemplateId, name, status, planType, balanceType, riskBasedPricingPolicy,
        percentageOfCreditLimit, interestPolicy, installmentPolicy, feeSchedule, effectiveFromDate, effectiveThroughDate,
        createdAt, updatedAt]
      properties:
        id: {type: string}
        cardProductId: {type: string}
        creditPlanTemplateId: {type: string}
        name: {type: string}
        status: {$ref: '#/components/schemas/CreditPlanStatus'}
        planType: {$ref: '#/components/schemas/CreditPlanType'}
        balanceType: {$ref: '#/components/schemas/BalanceType'}
        riskBasedPricingPolicy: {$ref: '#/components/schemas/RiskBasedPricingPolicy'}
        percentageOfCreditLimit: {type: integer}
        interestPolicy:
          type: object
          allOf:
            - {$ref: '#/components/schemas/InterestPolicy'}
          nullable: true
        installmentPolicy:
          type: object
          allOf:
            - {$ref: '#/components/schemas/InstallmentPolicy'}
          nullable: true
        feeSchedule:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableFeeSchedule'}
          nullable: true
        effectiveFromDate: {type: string, format: date, nullable: true}
        effectiveThroughDate:
          type: string
          format: date
          nullable: true
          description: Inclusive.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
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

    AttachFeeInput:
      type: object
      additionalProperties: false
      required: [fee]
      properties:
        creditPlanId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        fee: {$ref: '#/components/schemas/CreditPlanFee'}
      example:
        fee: {scheduleId: fxsch_06kq3v8m1hx7b2t5w9c4e0nrdg}

    ActivateCreditPlanInput:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        effectiveFromDate:
          type: string
          format: date
          description: By default today. A past date brings in a running programme.
        effectiveThroughDate:
          type: string
          format: date
          description: The last day. By default the plan is open-ended.
      example: {effectiveFromDate: "2025-01-01"}

    CreditPlanList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/CreditPlan'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    ScheduleImportStatus:
      type: string
      enum: [RUNNING, DONE]

    ScheduleImport:
      type: object
      description: An import and its progress, counted in schedules.
      required: [id, status, total, created, skipped, warnings, createdAt, updatedAt]
      properties:
        id: {type: string, nullable: true}
        status: {$ref: '#/components/schemas/ScheduleImportStatus'}
        total: {type: integer}
        created: {type: integer}
        skipped:
          type: integer
          description: Those whose `reference` a schedule had already.
        warnings: {type: array, items: {type: string}}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: imp_06kq3v8m1hx7b2t5w9c4e0nrdg
        status: RUNNING
        total: 300
        created: 120
        skipped: 0
        warnings: []
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:01Z'

    Mode:
      type: string
      description: Fixed when the organization is made. Only `test` has the test clock and the sandbox provider.
      enum: [test, live]

    BankAccount:
      type: object
      description: Where payers send transfers. It has either `iban`, with an optional `bic`, or `accountNumber` with `bankCode`.
      additionalProperties: false
      required: [currency, holder]
      properties:
        currency: {type: string, format: currency}
        holder:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: The name as the bank knows it. A QR code carries its first 70 characters.
        iban:
          type: string
          minLength: 1
          maxLength: 64
          description: Spaces are allowed, and are not stored. Its length and check digits are checked.
        bic: {type: string, minLength: 1, maxLength: 20}
        accountNumber: {type: string, format: name, minLength: 1, maxLength: 64}
        bankCode:
          type: string
          format: name
          minLength: 1
          maxLength: 64
          description: The sort code, routing number or the like.
      example: {currency: EUR, holder: Sample Lettings, iban: NL91ABNA0417164300, bic: ABNANL2A}

    NullableBankAccount:
      type: object
      description: '`BankAccount`, or null.'
      additionalProperties: false
      required: [currency, holder]
      properties:
        currency: {type: string, format: currency}
        holder:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: The name as the bank knows it. A QR code carries its first 70 characters.
        iban:
          type: string
          minLength: 1
          maxLength: 64
          description: Spaces are allowed, and are not stored. Its length and check digits are checked.
        bic: {type: string, minLength: 1, maxLength: 20}
        accountNumber: {type: string, format: name, minLength: 1, maxLength: 64}
        bankCode:
          type: string
          format: name
          minLength: 1
          maxLength: 64
          description: The sort code, routing number or the like.
      nullable: true
      x-go-type: BankAccount

    NoticeSettings:
      type: object
      description: The mail that payers get. Reminders and overdue notices go at 09:00 in the schedule's time zone.
      required: [daysBeforeDue, daysAfterDue, receipts, changes]
      properties:
        daysBeforeDue:
          type: array
          maxItems: 10
          items: {type: integer, minimum: 0, maximum: 365}
          description: A reminder goes this many days before each due date, and before a pending payment request expires.
        daysAfterDue:
          type: array
          maxItems: 10
          items: {type: integer, minimum: 1, maximum: 365}
          description: An overdue notice goes this many days after each due date that is still unpaid.
        receipts:
          type: boolean
          description: A receipt for each payment and refund, and a copy of the plan when a payment method is saved.
        changes:
          type: boolean
          description: The new plan after a reschedule or an amendment. An amendment that raises what is collected
            automatically sends it whatever this says.
      example: {daysBeforeDue: [3], daysAfterDue: [1, 7], receipts: true, changes: true}

    NoticeSettingsUpdate:
      type: object
      additionalProperties: false
      properties:
        daysBeforeDue:
          type: array
          maxItems: 10
          items: {type: integer, minimum: 0, maximum: 365}
          description: An empty list turns reminders off.
        daysAfterDue:
          type: array
          maxItems: 10
          items: {type: integer, minimum: 1, maximum: 365}
          description: An empty list turns overdue notices off.
        receipts: {type: boolean}
        changes: {type: boolean}
      example: {daysBeforeDue: [3], receipts: true}

    Settings:
      type: object
      description: Everything is empty or off until it is set.
      required: [supportEmail, bankAccounts, notices]
      properties:
        supportEmail:
          type: string
          nullable: true
          description: Shown on the payer's page, and the `Reply-To` of every mail.
        bankAccounts:
          type: array
          items: {$ref: '#/components/schemas/BankAccount'}
        notices: {$ref: '#/components/schemas/NoticeSettings'}
      example:
        supportEmail: help@example.com
        bankAccounts:
          - {currency: EUR, holder: Sample Lettings, iban: NL91ABNA0417164300, bic: ABNANL2A}
        notices: {daysBeforeDue: [3], daysAfterDue: [1, 7], receipts: true, changes: true}

    SettingsUpdate:
      type: object
      additionalProperties: false
      properties:
        supportEmail: {type: string, format: email, maxLength: 254, nullable: true}
        bankAccounts:
          type: array
          maxItems: 200
          items: {$ref: '#/components/schemas/BankAccount'}
          description: At most one for each currency.
        notices: {$ref: '#/components/schemas/NoticeSettingsUpdate'}
      example:
        supportEmail: help@example.com
        bankAccounts:
          - {currency: EUR, holder: Sample Lettings, iban: NL91 ABNA 0417 1643 00}
        notices: {daysBeforeDue: [3], daysAfterDue: [1, 7], receipts: true, changes: true}

    Organization:
      type: object
      description: The owner of everything that a key reaches.
      required: [id, name, mode, timeZone, clientToken, heldSince, createdAt]
      properties:
        id: {type: string}
        name: {type: string}
        mode: {$ref: '#/components/schemas/Mode'}
        timeZone:
          type: string
          format: time-zone
          description: The default for its resources.
        clientToken:
          type: string
          description: The `ClientToken` of the connector route. It grants nothing without an API key.
        heldSince:
          type: string
          format: date-time
          nullable: true
          description: Set while the database is held, as after a restore. Until `payplan resume` is run, nothing is charged,
            refunded, fined or sent. The API works, so that lost changes can be repeated.
        createdAt: {type: string, format: date-time}
      example:
        id: org_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Demo
        mode: test
        timeZone: UTC
        clientToken: ct_06kq3v8m1hx7b2t5w9c4e0nrdg
        heldSince: null
        createdAt: '2027-01-04T09:30:00Z'

    Caller:
      type: object
      description: Who a request is made by.
      required: [apiKey, organization, operations, now]
      properties:
        apiKey: {$ref: '#/components/schemas/ApiKey'}
        organization: {$ref: '#/components/schemas/Organization'}
        operations:
          type: array
          description: The `operationId` of each operation that is open to the key, by its `x-access` and by whether the key is
            read-only. They are in alphabetical order. One may still refuse a resource, or money, that is another party's.
          items: {type: string}
        now:
          type: string
          format: date-time
          description: The organization's time, which in test mode is its test clock's.
      example:
        apiKey:
          id: key_06kq3v8m1hx7b2t5w9c4e0nrdg
          name: Support desk
          landlordId: null
          enterpriseId: null
          readOnly: true
          createdAt: '2027-01-04T09:30:00Z'
          revokedAt: null
        organization:
          id: org_06kq3v8m1hx7b2t5w9c4e0nrdg
          name: Demo
          mode: test
          timeZone: UTC
          clientToken: ct_06kq3v8m1hx7b2t5w9c4e0nrdg
          heldSince: null
          createdAt: '2027-01-04T09:30:00Z'
        operations: [getCaller, getSchedule, listSchedules]
        now: '2027-02-01T14:05:00Z'

    ApiKeyInput:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        landlordId:
          type: string
          minLength: 1
          maxLength: 255
          description: Limits the key to that landlord.
        enterpriseId:
          type: string
          format: uuid
          description: Limits the key to that enterprise.
        readOnly:
          type: boolean
          description: A read-only key can read, preview, quote and calculate.
      example: {name: Reporting, readOnly: true}

    ApiKey:
      type: object
      # ogen would give this and the security scheme the same name.
      x-ogen-name: APIKeyRecord
      description: A credential. Only a hash of its secret is kept.
      required: [id, name, landlordId, enterpriseId, readOnly, createdAt, revokedAt]
      properties:
        id: {type: string}
        name: {type: string}
        landlordId: {type: string, nullable: true}
        enterpriseId: {type: string, format: uuid, nullable: true}
        readOnly: {type: boolean}
        createdAt: {type: string, format: date-time}
        revokedAt: {type: string, format: date-time, nullable: true}
      example:
        id: key_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Reporting
        landlordId: null
        enterpriseId: null
        readOnly: true
        createdAt: '2027-01-04T09:30:00Z'
        revokedAt: null

    NewApiKey:
      type: object
      description: A key with its secret, which is shown only once.
      required: [id, name, landlordId, enterpriseId, readOnly, createdAt, revokedAt, secret]
      properties:
        id: {type: string}
        name: {type: string}
        landlordId: {type: string, nullable: true}
        enterpriseId: {type: string, format: uuid, nullable: true}
        readOnly: {type: boolean}
        createdAt: {type: string, format: date-time}
        revokedAt: {type: string, format: date-time, nullable: true}
        secret:
          type: string
          description: 'Send it as `Authorization: Bearer`.'
      example:
        id: key_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Reporting
        landlordId: null
        enterpriseId: null
        readOnly: true
        createdAt: '2027-01-04T09:30:00Z'
        revokedAt: null
        secret: pp_test_EXAMPLE

    ApiKeyList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/ApiKey'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    TestClock:
      type: object
      required: [now, frozen]
      properties:
        now: {type: string, format: date-time}
        frozen:
          type: boolean
          description: 'False until the clock is first set: it is then real time.'
      example: {now: '2030-01-01T00:00:00Z', frozen: true}

    TestClockInput:
      type: object
      additionalProperties: false
      required: [now]
      properties:
        now: {type: string, format: date-time}
      example: {now: '2030-01-01T00:00:00Z'}

    AllocationRule:
      type: string
      description: 'Where the part of a payment beyond what is due goes: `NEXT` in line order, `LAST` from the end, `SPREAD`
        evenly over the open lines.'
      enum: [NEXT, LAST, SPREAD]

    Allocation:
      type: object
      description: The part of a sum that went to one line.
      required: [lineNumber, amount]
      properties:
        lineNumber: {type: integer}
        amount: {type: string, format: amount}

    PaymentInput:
      type: object
      additionalProperties: false
      required: [amount]
      properties:
        amount:
          type: string
          format: amount
          description: May be more than is outstanding; the rest goes to `creditBalance`.
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Your bank or processor reference; unique in the schedule.
        receivedOn:
          type: string
          format: date
          description: By default today. Late fees and the payoff go by this day, whenever the payment is recorded.
        payee:
          allOf:
            - {$ref: '#/components/schemas/Payee'}
          description: That payee's lines are filled first. With `PLATFORM` it never fills an `EXTERNAL` line.
        heldBy:
          allOf:
            - {$ref: '#/components/schemas/Payee'}
          description: Who has the money. By default it is `PLATFORM` if `payee` is, if the schedule has no landlord, or if
            its lines are `COLLECTED`. Otherwise the platform holds what the payment adds to its own lines, and the
            landlord the rest.
        allocation:
          allOf:
            - {$ref: '#/components/schemas/AllocationRule'}
          description: Default `NEXT`.
      example: {amount: "133.34", reference: bank-7781}

    AnyPaymentProvider:
      type: string
      nullable: true
      description: Who took the money; null when it was recorded through the API.
        Later releases may add providers, so expect one that you do not know.
      # AnyLineKind gives the reason for this form.
      anyOf:
        - {$ref: '#/components/schemas/PaymentProvider'}
        - {type: string}
      x-go-type: PaymentProvider
      x-ogen-type: string
      x-ogen-name: PaymentProvider

    PaymentProvider:
      type: string
      nullable: true
      description: A provider that this release knows.
      enum: [SANDBOX, STRIPE, null]

    # The newer fields of a payment, a refund and a credit are always sent. They are not required, because a reply that
    # an earlier release stored under an Idempotency-Key is sent again as it was.
    Payment:
      type: object
      description: Money received. What is left of it is `amount` less `refunded`, `reversed` and `refundPending`.
      required: [id, scheduleId, currency, amount, refunded, reversed, refundPending, reference, receivedOn, payee, allocation,
        allocations, provider, providerPaymentId, createdAt, updatedAt]
      properties:
        id: {type: string}
        scheduleId: {type: string}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        refunded: {type: string, format: amount}
        reversed: {type: string, format: amount}
        refundPending:
          type: string
          format: amount
          description: Reserved by refunds that the provider has yet to complete.
        reference: {type: string, nullable: true}
        receivedOn: {type: string, format: date}
        payee:
          type: string
          enum: [PLATFORM, LANDLORD, null]
          nullable: true
        allocation: {$ref: '#/components/schemas/AllocationRule'}
        allocations:
          type: array
          items: {$ref: '#/components/schemas/Allocation'}
          description: What the payment added to each line when it was recorded. Any rest went to `creditBalance`.
        provider: {$ref: '#/components/schemas/AnyPaymentProvider'}
        providerPaymentId: {type: string, nullable: true}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        entryId:
          type: string
          description: Its entry, by which it can be voided.
        voidedAt:
          type: string
          format: date-time
          nullable: true
          description: When its entry was voided, after which it is in no sum.
        heldBy:
          type: string
          enum: [PLATFORM, LANDLORD, null]
          nullable: true
          description: Who has the money; null if each has a part.
        heldByLandlord:
          type: string
          format: amount
          description: The landlord's part of `amount`.
      example:
        id: pay_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        currency: GBP
        amount: "133.34"
        refunded: "0.00"
        reversed: "0.00"
        refundPending: "0.00"
        reference: bank-7781
        receivedOn: "2027-01-04"
        payee: null
        allocation: NEXT
        allocations:
          - {lineNumber: 1, amount: "133.34"}
        provider: null
        providerPaymentId: null
        entryId: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        voidedAt: null
        heldBy: PLATFORM
        heldByLandlord: "0.00"
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    PaymentList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Payment'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    ReversalInput:
      type: object
      additionalProperties: false
      properties:
        amount:
          type: string
          format: amount
          description: By default all that is left of the payment.
        reason: {type: string, maxLength: 2000}
        reversedOn:
          type: string
          format: date
          description: The day on which the money went back, from the payment's `receivedOn` to today. By default today.
      example: {reason: Returned by the bank}

    RefundEffect:
      type: string
      description: '`CREDIT` turns the lines from `paid` to `credited`, never to be collected again. `REOPEN`, for a duplicate
        payment, makes them owed again.'
      enum: [CREDIT, REOPEN]

    RefundStatus:
      type: string
      description: Only a refund through the provider is ever `PENDING` or `FAILED`. The schedule changes when it succeeds.
      enum: [PENDING, SUCCEEDED, FAILED]

    RefundInput:
      type: object
      additionalProperties: false
      required: [amount]
      properties:
        amount:
          type: string
          format: amount
          description: At most what is left of the payment.
        effect:
          allOf:
            - {$ref: '#/components/schemas/RefundEffect'}
          description: Required when there is no `lineNumber` and the money would come off a line that is not yet due.
            Otherwise the default is `CREDIT`.
        reason: {type: string, maxLength: 2000}
        lineNumber:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: The line to take the money from, such as a deposit. The amount is at most what is paid on it.
        recordOnly:
          type: boolean
          description: Records money that was returned another way, and calls no provider. Default false.
        allowDuplicate:
          type: boolean
          description: Says that this is another refund, though one of the same amount was made at the provider. Default false.
        refundedOn:
          type: string
          format: date
          description: The day on which the money left, from the payment's `receivedOn` to today. By default today. It
            cannot be given for a refund that the provider makes.
      example: {amount: "20.00", effect: CREDIT}

    RefundUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        effect: {$ref: '#/components/schemas/RefundEffect'}
        lineNumber:
          type: integer
          minimum: 1
          maximum: 2147483647
          nullable: true
          description: The line that the money came from, such as a deposit; null for none in particular.
      example: {effect: REOPEN}

    CreditBalanceRefundInput:
      type: object
      additionalProperties: false
      properties:
        amount:
          type: string
          format: amount
          description: By default all that you hold.
        reason: {type: string, maxLength: 2000}
        recordOnly:
          type: boolean
          description: Records money that was returned another way, and calls no provider. Default false.
        refundedOn:
          type: string
          format: date
          description: The day on which the money left, from the payment's `receivedOn` to today. By default today. It
            cannot be given for a refund that the provider makes.
      example: {reason: Overpaid}

    CreditBalanceRefunds:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Refund'}
          description: One refund for each payment that money went back from, the newest payment first.

    Refund:
      type: object
      description: Money sent back to the payer.
      required: [id, paymentId, scheduleId, currency, amount, effect, status, reason, failureCode, returnPaymentId, createdAt,
        updatedAt, lineNumber, recordOnly, adopted, providerRefundId]
      properties:
        id: {type: string}
        paymentId: {type: string}
        scheduleId: {type: string}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        effect: {$ref: '#/components/schemas/RefundEffect'}
        status: {$ref: '#/components/schemas/RefundStatus'}
        reason:
          type: string
          nullable: true
          description: A landlord's key sees it only if a key of that landlord gave it.
        failureCode: {type: string, nullable: true}
        returnPaymentId:
          type: string
          nullable: true
          description: 'Set when the payer''s bank sent the refund back after it had succeeded: the new payment that holds
            the money.'
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        lineNumber: {type: integer, nullable: true}
        recordOnly: {type: boolean}
        adopted:
          type: boolean
          description: The refund was made at the provider, as in Stripe's Dashboard, and payplan sent nothing.
        providerRefundId: {type: string, nullable: true}
        entryId:
          type: string
          nullable: true
          description: Its entry, by which it can be voided; null until the money has left.
        voidedAt:
          type: string
          format: date-time
          nullable: true
          description: When its entry was voided, after which it is in no sum.
        refundedOn:
          type: string
          format: date
          nullable: true
          description: The day on which the money left; null until it has.
        needsReview:
          type: boolean
          description: It was adopted, and forgives a line that is not yet due. `updateRefund` says whether that is right.
      example:
        id: ref_06kq3v8m1hx7b2t5w9c4e0nrdg
        paymentId: pay_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        currency: GBP
        amount: "20.00"
        effect: CREDIT
        status: SUCCEEDED
        reason: null
        failureCode: null
        returnPaymentId: null
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'
        lineNumber: null
        recordOnly: false
        adopted: false
        providerRefundId: null
        entryId: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        voidedAt: null
        refundedOn: "2027-01-04"
        needsReview: false

    RefundList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Refund'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    CreditInput:
      type: object
      additionalProperties: false
      required: [amount, reason]
      properties:
        amount:
          type: string
          format: amount
          description: At most `total - credited`.
        lineNumber:
          type: integer
          minimum: 1
          description: Credit only this line, as when waiving a late fee. `amount` is then at most the line's `amount - credited`.
        reason: {type: string, minLength: 1, maxLength: 2000}
      example: {amount: "50.00", reason: One item returned}

    Credit:
      type: object
      description: A sum that is no longer owed.
      required: [id, scheduleId, currency, amount, reason, allocations, createdAt]
      properties:
        id:
          type: string
          description: Also the id of its entry.
        scheduleId: {type: string}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        reason:
          type: string
          description: Empty for a landlord's key, unless a key of that landlord gave it.
        allocations: {type: array, items: {$ref: '#/components/schemas/Allocation'}}
        createdAt: {type: string, format: date-time}
        entryId:
          type: string
          description: The same as `id`.
        voidedAt:
          type: string
          format: date-time
          nullable: true
          description: When its entry was voided, after which it is in no sum.
      example:
        id: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        entryId: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        voidedAt: null
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        currency: GBP
        amount: "50.00"
        reason: One item returned
        allocations:
          - {lineNumber: 3, amount: "50.00"}
        createdAt: '2027-01-04T09:30:00Z'

    CreditList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Credit'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    RentOption:
      type: string
      description: 'A way to pay. All but `FULL_PAYMENT` are instalments: `payNowAmount` units of rent at booking, and
        the rest at move-in or on the first day of each period counted from it.'
      enum: [FULL_PAYMENT, ALL_AT_ONCE, QUARTERLY, MONTHLY, WEEKLY]

    LandlordLines:
      type: string
      description: 'What becomes of the lines owed to `LANDLORD`. `EXTERNAL`: paid off the platform, never overdue. `TRACKED`:
        they can fall overdue, and the landlord records payments. `COLLECTED`: also collected automatically; only with
        an organization''s key.'
      enum: [EXTERNAL, TRACKED, COLLECTED]

    QuoteInput:
      type: object
      additionalProperties: false
      required: [moveInDate, moveOutDate, rent]
      properties:
        propertyId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        moveInDate:
          type: string
          format: date
          description: Today or later, in the property's time zone.
        moveOutDate:
          type: string
          format: date
          description: The day of leaving, which is not charged. At most 5 years after `moveInDate`.
        rent:
          type: string
          format: amount
          description: For one `rentCycle` of the property.
        rentMonths:
          allOf:
            - {$ref: '#/components/schemas/RentMonths'}
          description: Default `FROM_MOVE_IN`.
      example: {moveInDate: "2030-09-06", moveOutDate: "2031-07-11", rent: "185.00"}

    QuoteLine:
      type: object
      description: A line that a booking's schedule would have.
      required: [number, kind, description, dueDate, payee, amount]
      properties:
        number: {type: integer}
        kind: {$ref: '#/components/schemas/AnyLineKind'}
        description: {type: string}
        dueDate: {type: string, format: date}
        payee: {$ref: '#/components/schemas/Payee'}
        amount: {type: string, format: amount}

    QuoteOption:
      type: object
      description: One way to pay for the tenancy.
      required: [option, total, dueNow, requireGuarantor, lines]
      properties:
        option: {$ref: '#/components/schemas/RentOption'}
        total:
          type: string
          format: amount
          description: Rent, fees and deposits.
        dueNow:
          type: string
          format: amount
          description: The sum of the lines that are due today, to either payee.
        requireGuarantor: {type: boolean}
        lines: {type: array, items: {$ref: '#/components/schemas/QuoteLine'}}

    Quote:
      type: object
      description: What a tenancy costs, and each way to pay for it.
      required: [propertyId, paymentPlanId, currency, moveInDate, moveOutDate, rent, rentCycle, tier, rentTotal, charges,
        options, rentMonths]
      properties:
        propertyId: {type: string}
        paymentPlanId: {type: string}
        currency: {type: string, format: currency}
        moveInDate: {type: string, format: date}
        moveOutDate: {type: string, format: date}
        rent: {type: string, format: amount}
        rentCycle: {$ref: '#/components/schemas/BillingCycle'}
        tier: {$ref: '#/components/schemas/OrderInstalment'}
        rentTotal: {type: string, format: amount}
        charges:
          type: array
          items: {$ref: '#/components/schemas/Charge'}
          description: The plan's fees and deposits, each with its `price`.
        options:
          type: array
          items: {$ref: '#/components/schemas/QuoteOption'}
          description: One for each way that the tier allows, unless it would have more than a schedule's 2,000 lines.
        rentMonths: {$ref: '#/components/schemas/RentMonths'}
      example:
        propertyId: prp_06kq3v8m1hx7b2t5w9c4e0nrdg
        paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
        currency: GBP
        moveInDate: "2030-09-06"
        moveOutDate: "2031-07-11"
        rent: "185.00"
        rentCycle: WEEKLY
        tier:
          id: tie_06kq3v8m1hx7b2t5w9c4e0nrdg
          paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
          name: null
          fromTenancy: 0
          toTenancy: null
          tenancyUnit: WEEKS
          fullPayment: true
          rentalInstallments: true
          payNowAmount: 4
          payRemainderAtOnce: null
          payQuarterly: true
          payMonthly: null
          payWeekly: null
          requireGuarantor: true
          country: null
          createdAt: '2027-01-04T09:30:00Z'
          updatedAt: '2027-01-04T09:30:00Z'
        rentTotal: "8140.00"
        charges:
          - id: chg_06kq3v8m1hx7b2t5w9c4e0nrdg
            paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
            kind: FEE
            name: Admin fee
            paymentType: FIXED_AMOUNT
            amount: "30.50"
            price: "30.50"
            currency: GBP
            description: null
            payNowToStcom: false
            createdAt: '2027-01-04T09:30:00Z'
            updatedAt: '2027-01-04T09:30:00Z'
        options:
          - option: FULL_PAYMENT
            total: "8170.50"
            dueNow: "8170.50"
            requireGuarantor: false
            lines:
              - number: 1
                kind: FEE
                description: Admin fee
                dueDate: "2027-01-04"
                payee: LANDLORD
                amount: "30.50"
              - number: 2
                kind: PRINCIPAL
                description: Rent due at booking
                dueDate: "2027-01-04"
                payee: PLATFORM
                amount: "8140.00"
          - option: QUARTERLY
            total: "8170.50"
            dueNow: "770.50"
            requireGuarantor: true
            lines:
              - number: 1
                kind: FEE
                description: Admin fee
                dueDate: "2027-01-04"
                payee: LANDLORD
                amount: "30.50"
              - number: 2
                kind: PRINCIPAL
                description: Rent due at booking
                dueDate: "2027-01-04"
                payee: PLATFORM
                amount: "740.00"
              - number: 3
                kind: PRINCIPAL
                description: Rent through 5 Dec 2030
                dueDate: "2030-09-06"
                payee: LANDLORD
                amount: "1665.00"
              - number: 4
                kind: PRINCIPAL
                description: Rent through 5 Mar 2031
                dueDate: "2030-12-06"
                payee: LANDLORD
                amount: "2378.57"
              - number: 5
                kind: PRINCIPAL
                description: Rent through 5 Jun 2031
                dueDate: "2031-03-06"
                payee: LANDLORD
                amount: "2431.43"
              - number: 6
                kind: PRINCIPAL
                description: Rent through 10 Jul 2031
                dueDate: "2031-06-06"
                payee: LANDLORD
                amount: "925.00"
        rentMonths: FROM_MOVE_IN

    RentMonths:
      type: string
      description: |-
        How a monthly rent counts its months. `FROM_MOVE_IN`: each begins on the day of the month that the tenancy did.
        `CALENDAR`: a day costs its share of its calendar month, periods after the first begin on the 1st, and each
        calendar month touched is a cycle begun.
      enum: [FROM_MOVE_IN, CALENDAR]

    RentFrom:
      type: object
      description: The rent for one cycle, from a day on.
      required: [from, rent]
      properties:
        from: {type: string, format: date}
        rent: {type: string, format: amount}

    GuestUpdate:
      type: object
      description: What is left out stays.
      additionalProperties: false
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email: {type: string, format: email, maxLength: 254}

    BookingUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        guest: {$ref: '#/components/schemas/GuestUpdate'}
      example: {guest: {email: guest@example.com}}

    BookingAmendmentInput:
      type: object
      description: A new `moveOutDate`, or `rent` with `rentFrom`, or both.
      additionalProperties: false
      required: [reason]
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
          description: Kept on the entry. The payer never sees it.
        moveOutDate: {type: string, format: date}
        rent:
          type: string
          format: amount
          description: For one cycle, from `rentFrom` to the end. It replaces any later change of rent.
        rentFrom:
          type: string
          format: date
          description: A day of the tenancy.
        payerAgreed:
          type: boolean
          description: The payer has agreed to be charged with less than ten days' notice.
      example: {reason: Annual review, rent: "190.00", rentFrom: "2031-01-04"}

    AmendedBooking:
      type: object
      required: [booking, schedule]
      properties:
        booking: {$ref: '#/components/schemas/Booking'}
        schedule: {$ref: '#/components/schemas/Schedule'}

    Guest:
      type: object
      description: Who rents. Becomes the payer of the schedule.
      required: [name, email]
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email: {type: string, format: email, maxLength: 254}

    GuarantorInput:
      type: object
      description: Who stands behind the instalments.
      additionalProperties: false
      required: [name]
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        country:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Required when the tier names one. An English name, or an alpha-2 or alpha-3 code.

    Guarantor:
      type: object
      description: Who stands behind the instalments.
      required: [name, country]
      properties:
        name: {type: string}
        country:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableCountry'}
          nullable: true
      nullable: true

    BookingInput:
      type: object
      additionalProperties: false
      required: [propertyId, moveInDate, moveOutDate, rent, option, guest]
      properties:
        propertyId: {type: string, minLength: 1, maxLength: 255}
        moveInDate:
          type: string
          format: date
          description: Today or later, in the property's time zone.
        moveOutDate:
          type: string
          format: date
          description: The day of leaving, which is not charged. At most 5 years after `moveInDate`.
        rent:
          type: string
          format: amount
          description: For one `rentCycle` of the property.
        option: {$ref: '#/components/schemas/RentOption'}
        guest: {$ref: '#/components/schemas/Guest'}
        guarantor:
          allOf:
            - {$ref: '#/components/schemas/GuarantorInput'}
          description: Required when the option has `requireGuarantor`.
        expectedTotal:
          type: string
          format: amount
          description: The `total` that the guest was shown. The booking is refused if it has changed.
        lateFee: {$ref: '#/components/schemas/LateFee'}
        landlordLines:
          allOf:
            - {$ref: '#/components/schemas/LandlordLines'}
          description: Default `EXTERNAL`.
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Your own label, to filter by; also set on the schedule. Need not be unique.
        rentMonths:
          allOf:
            - {$ref: '#/components/schemas/RentMonths'}
          description: Default `FROM_MOVE_IN`.
        paymentReference:
          type: string
          minLength: 1
          maxLength: 140
          description: What payers quote on a bank transfer. It has 6 to 35 letters and digits, with spaces, hyphens or slashes
            between them, and is unique in the organization, ignoring case and those separators. By default an ISO 11649
            reference is made.
      example:
        propertyId: prp_06kq3v8m1hx7b2t5w9c4e0nrdg
        moveInDate: "2030-09-06"
        moveOutDate: "2031-07-11"
        rent: "185.00"
        option: QUARTERLY
        guest: {name: Sample Guest, email: guest@example.com}
        guarantor: {name: Sample Guarantor, country: GB}

    Booking:
      type: object
      description: A quote that a guest accepted, as it has since been amended. Payments and cancellation happen on its schedule.
      required: [id, scheduleId, propertyId, landlordId, paymentPlanId, currency, moveInDate, moveOutDate, rent, rentCycle,
        option, rentTotal, total, dueNow, guest, guarantor, landlordLines, reference, createdAt, rentMonths, rents]
      properties:
        id: {type: string}
        scheduleId: {type: string}
        propertyId: {type: string}
        landlordId: {type: string}
        paymentPlanId:
          type: string
          description: The plan may since have been changed or deleted.
        currency: {type: string, format: currency}
        moveInDate: {type: string, format: date}
        moveOutDate: {type: string, format: date}
        rent:
          type: string
          format: amount
          description: The rent last agreed. `rents` says from when.
        rentCycle: {$ref: '#/components/schemas/BillingCycle'}
        option: {$ref: '#/components/schemas/RentOption'}
        rentTotal: {type: string, format: amount}
        total: {type: string, format: amount}
        dueNow:
          type: string
          format: amount
          description: What was due on the day of booking, or the total if an amendment has taken that lower.
        guest: {$ref: '#/components/schemas/Guest'}
        guarantor:
          type: object
          allOf:
            - {$ref: '#/components/schemas/Guarantor'}
          nullable: true
        landlordLines: {$ref: '#/components/schemas/LandlordLines'}
        reference: {type: string, nullable: true}
        createdAt: {type: string, format: date-time}
        rentMonths: {$ref: '#/components/schemas/RentMonths'}
        rents:
          type: array
          items: {$ref: '#/components/schemas/RentFrom'}
          description: The rent from move-in, and each change of it, in order of date.
      example:
        id: bkg_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        propertyId: prp_06kq3v8m1hx7b2t5w9c4e0nrdg
        landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
        paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
        currency: GBP
        moveInDate: "2030-09-06"
        moveOutDate: "2031-07-11"
        rent: "185.00"
        rentCycle: WEEKLY
        option: QUARTERLY
        rentTotal: "8140.00"
        total: "8170.50"
        dueNow: "770.50"
        guest: {name: Sample Guest, email: guest@example.com}
        guarantor:
          name: Sample Guarantor
          country:
            id: GBR
            name: United Kingdom
            countryCode: GBR
            currency: GBP
            rentCycle: WEEKLY
        landlordLines: EXTERNAL
        reference: null
        createdAt: '2027-01-04T09:30:00Z'
        rentMonths: FROM_MOVE_IN
        rents: [{from: "2030-09-06", rent: "185.00"}]

    BookingList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Booking'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    PaymentPlanCategory:
      type: string
      description: 'What an online plan takes at booking: rent, or only the deposits.'
      enum: [RENT_IS_REQUIRED, DEPOSIT_IS_REQUIRED]

    TenancyUnit:
      type: string
      description: What a tier's bounds and `payNowAmount` count. Months are calendar months from move-in.
      enum: [DAYS, WEEKS, MONTHS]

    DepositFeeType:
      type: string
      description: Whether the amount is owed once, or once for each rent cycle begun.
      enum: [FIXED_AMOUNT, PER_BILLING_CYCLE]

    OrderInstalment:
      type: object
      description: 'A tier: the ways to pay for a tenancy longer than `fromTenancy` and up to and including `toTenancy`.'
      required: [id, paymentPlanId, name, fromTenancy, toTenancy, tenancyUnit, fullPayment, rentalInstallments, payNowAmount,
        payRemainderAtOnce, payQuarterly, payMonthly, payWeekly, requireGuarantor, country, createdAt, updatedAt]
      properties:
        id: {type: string}
        paymentPlanId: {type: string}
        name:
          type: string
          nullable: true
          description: 'Always null: tiers have no names.'
        fromTenancy: {type: integer}
        toTenancy:
          type: integer
          nullable: true
          description: Null for the last tier, which is open.
        tenancyUnit: {$ref: '#/components/schemas/TenancyUnit'}
        fullPayment: {type: boolean, nullable: true}
        rentalInstallments: {type: boolean, nullable: true}
        payNowAmount:
          type: number
          format: double
          nullable: true
          description: Tenancy units of rent that instalments take at booking; not money.
        payRemainderAtOnce: {type: boolean, nullable: true}
        payQuarterly: {type: boolean, nullable: true}
        payMonthly: {type: boolean, nullable: true}
        payWeekly: {type: boolean, nullable: true}
        requireGuarantor: {type: boolean, nullable: true}
        country:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableCountry'}
          nullable: true
          description: Where the guarantor must be.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}

    ChargeKind:
      type: string
      description: Whether a charge is a fee or a deposit.
      enum: [FEE, DEPOSIT]

    Charge:
      type: object
      description: A fee or a deposit of a rent payment plan.
      required: [id, paymentPlanId, kind, name, paymentType, amount, price, currency, description, payNowToStcom, createdAt,
        updatedAt]
      properties:
        id: {type: string}
        paymentPlanId: {type: string}
        kind: {$ref: '#/components/schemas/ChargeKind'}
        name: {type: string}
        paymentType: {$ref: '#/components/schemas/DepositFeeType'}
        amount: {type: string, format: amount}
        price:
          type: string
          format: amount
          nullable: true
          description: In a quote, what it comes to for the tenancy. Otherwise null.
        currency: {type: string, format: currency}
        description: {type: string, nullable: true}
        payNowToStcom:
          type: boolean
          description: Whether a fee is owed to `PLATFORM` rather than `LANDLORD`. A deposit's payee follows the plan's
            category instead.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: chg_06kq3v8m1hx7b2t5w9c4e0nrdg
        paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
        kind: FEE
        name: Admin fee
        paymentType: FIXED_AMOUNT
        amount: "30.50"
        price: null
        currency: GBP
        description: null
        payNowToStcom: false
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    PaymentPlanProperty:
      type: object
      description: A property that has the plan.
      required: [id, name, slug, status, bookingJourney]
      properties:
        id: {type: string}
        name: {type: string}
        slug: {type: string}
        status: {$ref: '#/components/schemas/PropertyStatus'}
        bookingJourney: {$ref: '#/components/schemas/BookingJourney'}

    PaymentPlan:
      type: object
      description: How a landlord's guests may pay. Changing or deleting it never changes a booking.
      required: [id, landlordId, name, description, currency, category, paymentOnline, startDate, endDate, active, properties,
        instalments, fees, deposits, createdAt, updatedAt]
      properties:
        id: {type: string}
        landlordId: {type: string}
        name: {type: string}
        description: {type: string, nullable: true}
        currency: {type: string, format: currency}
        category: {$ref: '#/components/schemas/PaymentPlanCategory'}
        paymentOnline:
          type: boolean
          nullable: true
          description: Null counts as online. An offline plan takes nothing at booking.
        startDate: {type: string, format: date}
        endDate: {type: string, format: date}
        active:
          type: boolean
          description: Whether it has a tier and today, in the organization's time zone, is within its dates.
        properties: {type: array, items: {$ref: '#/components/schemas/PaymentPlanProperty'}}
        instalments: {type: array, items: {$ref: '#/components/schemas/OrderInstalment'}}
        fees: {type: array, items: {$ref: '#/components/schemas/Charge'}}
        deposits: {type: array, items: {$ref: '#/components/schemas/Charge'}}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
        landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Academic year
        description: null
        currency: GBP
        category: RENT_IS_REQUIRED
        paymentOnline: true
        startDate: "2027-01-04"
        endDate: "9999-12-31"
        active: true
        properties:
          - id: prp_06kq3v8m1hx7b2t5w9c4e0nrdg
            name: Canal House
            slug: canal-house
            status: NEW
            bookingJourney: BOOK
        instalments:
          - id: tie_06kq3v8m1hx7b2t5w9c4e0nrdg
            paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
            name: null
            fromTenancy: 0
            toTenancy: null
            tenancyUnit: WEEKS
            fullPayment: true
            rentalInstallments: true
            payNowAmount: 4
            payRemainderAtOnce: null
            payQuarterly: true
            payMonthly: null
            payWeekly: null
            requireGuarantor: true
            country: null
            createdAt: '2027-01-04T09:30:00Z'
            updatedAt: '2027-01-04T09:30:00Z'
        fees:
          - id: chg_06kq3v8m1hx7b2t5w9c4e0nrdg
            paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
            kind: FEE
            name: Admin fee
            paymentType: FIXED_AMOUNT
            amount: "30.50"
            price: null
            currency: GBP
            description: null
            payNowToStcom: false
            createdAt: '2027-01-04T09:30:00Z'
            updatedAt: '2027-01-04T09:30:00Z'
        deposits: []
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    AppliedProperty:
      type: object
      description: A property that is to have the plan.
      additionalProperties: false
      required: [propertyId]
      properties:
        propertyId: {type: string, minLength: 1, maxLength: 255}

    PaymentPlanInput:
      type: object
      description: The currency, category and `paymentOnline` cannot be changed later.
      additionalProperties: false
      required: [paymentPlanName, paymentCurrency, effectiveFromDate, effectiveEndDate]
      properties:
        landlordId:
          type: string
          minLength: 1
          maxLength: 255
          description: Required with an organization's key; a landlord's key implies it.
        paymentPlanName: {type: string, format: name, minLength: 1, maxLength: 255}
        paymentCurrency: {type: string, format: currency}
        description: {type: string, maxLength: 2000}
        effectiveFromDate:
          type: string
          format: date
          x-error-code: INVALID_EFFECTIVE_FROM_DATE_FORMAT
          description: Today or later.
        effectiveEndDate:
          type: string
          format: date
          x-error-code: INVALID_EFFECTIVE_END_DATE_FORMAT
          description: The last day on which it gives quotes; `9999-12-31` for no end.
        appliedProperties:
          type: array
          items: {$ref: '#/components/schemas/AppliedProperty'}
          maxItems: 1000
        paymentOnline:
          type: boolean
          nullable: true
          description: Required when the landlord's `paymentAccess` is `ALLOWED`, refused when it is `DENIED`.
        category:
          allOf:
            - {$ref: '#/components/schemas/PaymentPlanCategory'}
          description: Default `RENT_IS_REQUIRED`.
      example:
        landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
        paymentPlanName: Academic year
        paymentCurrency: GBP
        effectiveFromDate: "2030-01-01"
        effectiveEndDate: "9999-12-31"
        paymentOnline: true

    PaymentPlanUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        paymentPlanName: {type: string, format: name, minLength: 1, maxLength: 255}
        description: {type: string, maxLength: 2000, nullable: true}
        effectiveFromDate:
          type: string
          format: date
          x-error-code: INVALID_EFFECTIVE_FROM_DATE_FORMAT
          description: Today or later, or the date that it has.
        effectiveEndDate:
          type: string
          format: date
          x-error-code: INVALID_EFFECTIVE_END_DATE_FORMAT
          description: Today or later, or the date that it has.
        appliedProperties:
          type: array
          items: {$ref: '#/components/schemas/AppliedProperty'}
          maxItems: 1000
          nullable: true
          description: Replaces the set; null is the same as `[]`.
      example:
        description: For tenancies that start in autumn

    NumberedPageInfo:
      type: object
      required: [currentPage, pageSize, total, totalPages]
      properties:
        currentPage: {type: integer}
        pageSize: {type: integer}
        total:
          type: integer
          description: The number of items on all pages.
        totalPages: {type: integer}

    PaymentPlanPage:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/PaymentPlan'}}
        pageInfo: {$ref: '#/components/schemas/NumberedPageInfo'}
      example:
        items:
          - id: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
            landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
            name: Academic year
            description: null
            currency: GBP
            category: RENT_IS_REQUIRED
            paymentOnline: true
            startDate: "2027-01-04"
            endDate: "9999-12-31"
            active: true
            properties:
              - id: prp_06kq3v8m1hx7b2t5w9c4e0nrdg
                name: Canal House
                slug: canal-house
                status: NEW
                bookingJourney: BOOK
            instalments:
              - id: tie_06kq3v8m1hx7b2t5w9c4e0nrdg
                paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
                name: null
                fromTenancy: 0
                toTenancy: null
                tenancyUnit: WEEKS
                fullPayment: true
                rentalInstallments: true
                payNowAmount: 4
                payRemainderAtOnce: null
                payQuarterly: true
                payMonthly: null
                payWeekly: null
                requireGuarantor: true
                country: null
                createdAt: '2027-01-04T09:30:00Z'
                updatedAt: '2027-01-04T09:30:00Z'
            fees:
              - id: chg_06kq3v8m1hx7b2t5w9c4e0nrdg
                paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
                kind: FEE
                name: Admin fee
                paymentType: FIXED_AMOUNT
                amount: "30.50"
                price: null
                currency: GBP
                description: null
                payNowToStcom: false
                createdAt: '2027-01-04T09:30:00Z'
                updatedAt: '2027-01-04T09:30:00Z'
            deposits: []
            createdAt: '2027-01-04T09:30:00Z'
            updatedAt: '2027-01-04T09:30:00Z'
        pageInfo: {currentPage: 1, pageSize: 20, total: 1, totalPages: 1}

    RentPaymentOption:
      type: object
      description: A tier. Without `rentalInstallments`, the fields after it must be null. With it, an online `RENT_IS_REQUIRED`
        plan needs `payNowAmount`, `requireGuarantor` and a frequency that is true.
      additionalProperties: false
      required: [fromTenancyStart]
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 255
          nullable: true
          description: A tier of this plan to update. Absent for a new one.
        fromTenancyStart:
          type: integer
          minimum: -100000
          maximum: 100000
          description: 0 for the first tier, then the end of the tier before.
        toTenancyEnd:
          type: integer
          minimum: -100000
          maximum: 100000
          nullable: true
          description: Null for the last tier.
        tenancyUnit:
          allOf:
            - {$ref: '#/components/schemas/TenancyUnit'}
          description: Default `WEEKS`.
        fullPayment: {type: boolean, nullable: true}
        rentalInstallments: {type: boolean, nullable: true}
        payNowAmount:
          type: number
          format: double
          nullable: true
          description: Tenancy units of rent to take at booking, not money; may be fractional. Above 0 and below `toTenancyEnd`.
            Only an online `RENT_IS_REQUIRED` plan takes rent at booking.
        allAtOnce:
          type: boolean
          nullable: true
          description: The rest at move-in. Must be null on an offline plan.
        quarterly:
          type: boolean
          nullable: true
          description: Needs a tier that ends after more than 84 days, a month counted as 30.
        monthly:
          type: boolean
          nullable: true
          description: Needs a tier that ends after more than 28 days.
        weekly: {type: boolean, nullable: true}
        requireGuarantor: {type: boolean, nullable: true}
        country:
          type: string
          maxLength: 255
          nullable: true
          description: Where the guarantor must be; only with `requireGuarantor`. An English name, or an alpha-2 or alpha-3
            code.

    PaymentPlanInstalmentsInput:
      type: object
      additionalProperties: false
      properties:
        paymentPlanId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        rentPaymentOptions:
          type: array
          items: {$ref: '#/components/schemas/RentPaymentOption'}
          maxItems: 1000
          description: At most 6 tiers, shortest first. `[]` deletes all; absent changes nothing.
      example:
        rentPaymentOptions:
          - {fromTenancyStart: 0, toTenancyEnd: 18, fullPayment: true}
          - fromTenancyStart: 18
            toTenancyEnd: null
            fullPayment: true
            rentalInstallments: true
            payNowAmount: 4
            quarterly: true
            requireGuarantor: true

    PaymentPlanInstalments:
      type: object
      required: [orderInstalments]
      properties:
        orderInstalments: {type: array, items: {$ref: '#/components/schemas/OrderInstalment'}}
      example:
        orderInstalments:
          - id: tie_06kq3v8m1hx7b2t5w9c4e0nrdg
            paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg
            name: null
            fromTenancy: 0
            toTenancy: null
            tenancyUnit: WEEKS
            fullPayment: true
            rentalInstallments: true
            payNowAmount: 4
            payRemainderAtOnce: null
            payQuarterly: true
            payMonthly: null
            payWeekly: null
            requireGuarantor: true
            country: null
            createdAt: '2027-01-04T09:30:00Z'
            updatedAt: '2027-01-04T09:30:00Z'

    PropertyIdsInput:
      type: object
      additionalProperties: false
      required: [propertyIds]
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        paymentPlanId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        propertyIds:
          type: array
          items: {type: string, minLength: 1, maxLength: 255}
          maxItems: 1000
      example:
        propertyIds: [prp_06kq3v8m1hx7b2t5w9c4e0nrdg]

    PropertyPaymentPlanInput:
      type: object
      additionalProperties: false
      required: [paymentPlanId]
      properties:
        propertyId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        paymentPlanId: {type: string, minLength: 1, maxLength: 255}
      example: {paymentPlanId: rpl_06kq3v8m1hx7b2t5w9c4e0nrdg}

    ChargeInput:
      type: object
      description: A new fee or deposit.
      additionalProperties: false
      required: [depositOrFeeName, amountType, amount, currency]
      properties:
        paymentPlanId: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        depositOrFeeName: {type: string, format: name, minLength: 1, maxLength: 255}
        amountType: {$ref: '#/components/schemas/DepositFeeType'}
        amount: {type: string, format: amount}
        currency:
          type: string
          format: currency
          description: The plan's.
        description: {type: string, maxLength: 2000}
        payNowToStcom:
          type: boolean
          description: Cannot be true here; an update may set it.
      example:
        depositOrFeeName: Admin fee
        amountType: FIXED_AMOUNT
        amount: "30.50"
        currency: GBP

    ChargeUpdate:
      type: object
      description: A change to a fee or deposit.
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        depositOrFeeName: {type: string, format: name, minLength: 1, maxLength: 255}
        amountType: {$ref: '#/components/schemas/DepositFeeType'}
        amount: {type: string, format: amount}
        currency:
          type: string
          format: currency
          description: The plan's.
        description: {type: string, maxLength: 2000, nullable: true}
        payNowToStcom:
          type: boolean
          description: True makes the platform collect a fee. Not on an offline plan.
      example: {amount: "35.00"}

    ChargeList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Charge'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    PaymentAccess:
      type: string
      description: With `ALLOWED` each new plan must say whether it is online. With `DENIED` it must not, and is online.
      enum: [ALLOWED, DENIED]

    LandlordInput:
      type: object
      additionalProperties: false
      required: [name, paymentAccess]
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        paymentAccess: {$ref: '#/components/schemas/PaymentAccess'}
        bankAccount: {$ref: '#/components/schemas/BankAccount'}
      example: {name: Sample Lettings, paymentAccess: ALLOWED}

    LandlordUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        paymentAccess:
          allOf:
            - {$ref: '#/components/schemas/PaymentAccess'}
          description: Only an organization's key can change it. Plans that exist stay as they are.
        bankAccount:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableBankAccount'}
          nullable: true
          description: Shown to payers for the lines that they pay to the landlord.
      example: {name: Sample Lettings Ltd}

    Landlord:
      type: object
      description: The owner of properties and payment plans.
      required: [id, name, paymentAccess, createdAt, updatedAt, bankAccount]
      properties:
        id: {type: string}
        name: {type: string}
        paymentAccess: {$ref: '#/components/schemas/PaymentAccess'}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        bankAccount:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableBankAccount'}
          nullable: true
          description: Shown to payers for the lines that they pay to the landlord.
      example:
        id: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Sample Lettings
        paymentAccess: ALLOWED
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'
        bankAccount: null

    LandlordList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Landlord'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    BillingCycle:
      type: string
      description: The period that one rent pays for.
      enum: [DAILY, WEEKLY, MONTHLY]

    BookingJourney:
      type: string
      description: How a guest comes to rent a property. Only `BOOK` and `CONNECT` properties can have a payment plan.
      enum: [BOOK, CONNECT, BOOKING_WITH_CONSULTANT, CONNECT_STUDENT_SUITE, LIST, MESSAGE_PROPERTY]

    PropertyStatus:
      type: string
      description: Only a `PUBLISHED` property can be booked, and it cannot gain, change or lose its plan.
      enum: [NEW, EDITING, PUBLISHED, UNPUBLISHED]

    ApCategory:
      type: string
      description: Only a `KEY` property can have a `DEPOSIT_IS_REQUIRED` plan.
      enum: [KEY, STANDARD]

    Country:
      type: object
      description: A country, with what it gives to the properties in it.
      required: [id, name, countryCode, currency, rentCycle]
      properties:
        id:
          type: string
          description: The same as `countryCode`.
        name: {type: string}
        countryCode:
          type: string
          description: ISO 3166-1 alpha-3.
        currency: {type: string, format: currency}
        rentCycle: {$ref: '#/components/schemas/BillingCycle'}
      example:
        id: GBR
        name: United Kingdom
        countryCode: GBR
        currency: GBP
        rentCycle: WEEKLY

    NullableCountry:
      type: object
      description: '`Country`, or null.'
      required: [id, name, countryCode, currency, rentCycle]
      properties:
        id:
          type: string
          description: The same as `countryCode`.
        name: {type: string}
        countryCode:
          type: string
          description: ISO 3166-1 alpha-3.
        currency: {type: string, format: currency}
        rentCycle: {$ref: '#/components/schemas/BillingCycle'}
      nullable: true
      x-go-type: Country

    PropertyInput:
      type: object
      additionalProperties: false
      required: [name, country, bookingJourney]
      properties:
        landlordId:
          type: string
          minLength: 1
          maxLength: 255
          description: Required with an organization's key; a landlord's key implies it.
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        country:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: An English name, or an alpha-2 or alpha-3 code.
        bookingJourney: {$ref: '#/components/schemas/BookingJourney'}
        status:
          allOf:
            - {$ref: '#/components/schemas/PropertyStatus'}
          description: Default `NEW`.
        apCategory:
          allOf:
            - {$ref: '#/components/schemas/ApCategory'}
          description: Default `STANDARD`.
        rentCycle:
          allOf:
            - {$ref: '#/components/schemas/BillingCycle'}
          description: By default the country's.
        timeZone:
          type: string
          format: time-zone
          description: By default the organization's.
      example:
        landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Canal House
        country: GB
        bookingJourney: BOOK
        timeZone: Europe/London

    PropertyUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        landlordId:
          type: string
          minLength: 1
          maxLength: 255
          description: An organization's key can hand a property without a plan to another landlord. Its bookings stay
            with the first.
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        country:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: An English name, or an alpha-2 or alpha-3 code.
        bookingJourney: {$ref: '#/components/schemas/BookingJourney'}
        status: {$ref: '#/components/schemas/PropertyStatus'}
        apCategory: {$ref: '#/components/schemas/ApCategory'}
        rentCycle:
          type: string
          enum: [DAILY, WEEKLY, MONTHLY, null]
          nullable: true
          description: Null goes back to the country's.
        timeZone:
          type: string
          format: time-zone
          nullable: true
          description: Null goes back to the organization's.
      example: {status: PUBLISHED}

    Property:
      type: object
      description: A place to rent.
      required: [id, landlordId, name, slug, country, currency, bookingJourney, status, apCategory, rentCycle, timeZone,
        paymentPlanId, createdAt, updatedAt]
      properties:
        id: {type: string}
        landlordId: {type: string}
        name: {type: string}
        slug:
          type: string
          description: Follows the name. Need not be unique.
        country: {$ref: '#/components/schemas/Country'}
        currency:
          type: string
          format: currency
          description: The country's.
        bookingJourney: {$ref: '#/components/schemas/BookingJourney'}
        status: {$ref: '#/components/schemas/PropertyStatus'}
        apCategory: {$ref: '#/components/schemas/ApCategory'}
        rentCycle: {$ref: '#/components/schemas/BillingCycle'}
        timeZone:
          type: string
          format: time-zone
          description: '"Today" is judged here for its quotes and bookings.'
        paymentPlanId: {type: string, nullable: true}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: prp_06kq3v8m1hx7b2t5w9c4e0nrdg
        landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
        name: Canal House
        slug: canal-house
        country:
          id: GBR
          name: United Kingdom
          countryCode: GBR
          currency: GBP
          rentCycle: WEEKLY
        currency: GBP
        bookingJourney: BOOK
        status: NEW
        apCategory: STANDARD
        rentCycle: WEEKLY
        timeZone: Europe/London
        paymentPlanId: null
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    PropertyList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Property'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    CountryList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Country'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    AnyEntryType:
      type: string
      # With oapi-codegen, a response's type still compares with the constants of EntryType.
      x-go-type: EntryType
      description: |-
        What moved the money. The last five follow from another entry. Later releases may add types, so expect one that
        you do not know.

        | Type | |
        |---|---|
        | `CHARGE` | The schedule was made |
        | `PAYMENT`, `REFUND`, `REVERSAL` | Money came in or went back |
        | `CREDIT`, `RESCHEDULE`, `CANCELLATION`, `WRITE_OFF` | The action of that name; the last two also credit what is reopened later |
        | `AMENDMENT` | Lines were added or changed. A line that moves is listed twice: off its old date, then on its new one. |
        | `VOID` | The entry that `voids` names was a mistake |
        | `LATE_FEE` | Grace ran out |
        | `LATE_FEE_CREDIT` | The dated facts turned out not to have earned the fee |
        | `FEE_WAIVER`, `FEE_REINSTATEMENT` | No principal is owed on an agreement any more, or some is again |
        | `CREDIT_BALANCE_APPLIED` | Money held for the payer went to open lines |
        | `REALLOCATION` | Money or credits moved, as after a change to a refund, to the terms, or to who holds a payment |

    EntryType:
      type: string
      description: An entry type that this release knows, as a request must name it. `AnyEntryType` describes each.
      enum: [CHARGE, PAYMENT, REFUND, REVERSAL, CREDIT, RESCHEDULE, CANCELLATION, WRITE_OFF, LATE_FEE, LATE_FEE_CREDIT,
        FEE_WAIVER, FEE_REINSTATEMENT, CREDIT_BALANCE_APPLIED, AMENDMENT, VOID, REALLOCATION]

    EntryLine:
      type: object
      description: How an entry changed one line. The three figures are differences and may be negative; summed over a
        schedule's entries they give the line's.
      required: [lineNumber, kind, dueDate, payee, amountChange, paidChange, creditedChange]
      properties:
        lineNumber: {type: integer}
        kind: {$ref: '#/components/schemas/AnyLineKind'}
        dueDate: {type: string, format: date}
        payee: {$ref: '#/components/schemas/Payee'}
        amountChange: {type: string}
        paidChange: {type: string}
        creditedChange: {type: string}

    VoidInput:
      type: object
      additionalProperties: false
      required: [reason]
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
          description: What the mistake was. The payer never sees it.
      example: {reason: Typed 70.00 for 100.00}

    Entry:
      type: object
      description: One movement of money. Entries are never changed or deleted.
      required: [id, scheduleId, type, currency, amount, lines, creditBalanceChange, paymentId, refundId, reason,
        apiKeyId, createdAt, effectiveOn, voids, voidedAt]
      properties:
        id: {type: string}
        scheduleId: {type: string}
        type: {$ref: '#/components/schemas/AnyEntryType'}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        lines: {type: array, items: {$ref: '#/components/schemas/EntryLine'}}
        creditBalanceChange:
          type: string
          description: The change to the schedule's `creditBalance`; may be negative.
        paymentId: {type: string, nullable: true}
        refundId: {type: string, nullable: true}
        reason:
          type: string
          nullable: true
          description: A landlord's key sees it only if a key of that landlord gave it.
        apiKeyId:
          type: string
          nullable: true
          description: Null when payplan itself or the payer caused the entry.
        createdAt: {type: string, format: date-time}
        effectiveOn:
          type: string
          format: date
          description: |-
            The day on which it counts, in the schedule's time zone: a payment's `receivedOn`, a refund's `refundedOn`, a
            reversal's `reversedOn`, and for the opening charge the earlier of the day it was made and the first due date.
            A late fee and its lifting count on the fee's due date, and a `VOID` on the day of the entry that it voids.
            Any other counts on the day it was made.
        voids:
          type: string
          nullable: true
          description: On a `VOID`, the entry that was a mistake.
        voidedAt:
          type: string
          format: date-time
          nullable: true
          description: When the entry was voided.
      example:
        id: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        type: PAYMENT
        currency: GBP
        amount: "133.34"
        lines:
          - lineNumber: 1
            kind: PRINCIPAL
            dueDate: "2030-01-31"
            payee: PLATFORM
            amountChange: "0.00"
            paidChange: "133.34"
            creditedChange: "0.00"
        creditBalanceChange: "0.00"
        paymentId: pay_06kq3v8m1hx7b2t5w9c4e0nrdg
        refundId: null
        reason: null
        apiKeyId: key_06kq3v8m1hx7b2t5w9c4e0nrdg
        createdAt: '2027-01-04T09:30:00Z'
        effectiveOn: "2027-01-04"
        voids: null
        voidedAt: null

    EntryList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Entry'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    Receivables:
      type: object
      description: What is outstanding in one currency, by age.
      required: [currency, total, notYetDue, overdue1To30, overdue31To60, overdue61To90, overdueOver90, held]
      properties:
        currency: {type: string, format: currency}
        total: {type: string, format: amount}
        notYetDue:
          type: string
          format: amount
          description: Includes what is due today, and reservation plans that have not started.
        overdue1To30: {type: string, format: amount}
        overdue31To60: {type: string, format: amount}
        overdue61To90: {type: string, format: amount}
        overdueOver90: {type: string, format: amount}
        held:
          type: string
          format: amount
          description: Money held for payers, which is no part of `total`. It is their credit balances, and money that is dated
            before the line that it paid was made.

    ReceivablesReport:
      type: object
      required: [asOf, items]
      properties:
        asOf:
          type: string
          format: date-time
          description: Now or, for a day other than today, its last millisecond in the organization's time zone.
        items:
          type: array
          items: {$ref: '#/components/schemas/Receivables'}
          description: One for each currency in which something is outstanding or held.
      example:
        asOf: '2027-01-04T09:30:00Z'
        items:
          - currency: GBP
            total: "400.00"
            notYetDue: "266.66"
            overdue1To30: "133.34"
            overdue31To60: "0.00"
            overdue61To90: "0.00"
            overdueOver90: "0.00"
            held: "0.00"

    Activity:
      type: object
      description: |-
        What moved in one currency. Always, `closing` = `opening` + `charged` + `lateFees` - `credited` - `writtenOff` -
        `received` + `refunded` + `reversed`. Any figure may be negative.
      required: [currency, opening, charged, lateFees, credited, writtenOff, received, refunded, reversed, closing]
      properties:
        currency: {type: string, format: currency}
        opening:
          type: string
          description: The `closing` of the day before the period.
        charged:
          type: string
          description: New schedules, and amendments up or down.
        lateFees:
          type: string
          description: Late fees charged. One that is lifted or waived later counts under `credited`.
        credited:
          type: string
          description: Credits, waived fees and cancellations, less the fees that came back.
        writtenOff:
          type: string
          description: Write-offs, less what was recovered.
        received:
          type: string
          description: Payments.
        refunded:
          type: string
          description: Refunds.
        reversed:
          type: string
          description: Payments that bounced or were charged back.
        closing:
          type: string
          description: The receivables' `total` less `held`, at the end of the period.

    ActivityReport:
      type: object
      required: [from, to, items]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        items:
          type: array
          items: {$ref: '#/components/schemas/Activity'}
          description: One for each currency in which anything was charged or paid by the end of the period.
      example:
        from: '2027-02-01'
        to: '2027-02-28'
        items:
          - currency: GBP
            opening: "300.00"
            charged: "600.00"
            lateFees: "15.00"
            credited: "0.00"
            writtenOff: "0.00"
            received: "200.00"
            refunded: "0.00"
            reversed: "100.00"
            closing: "815.00"

    ForecastMonth:
      type: object
      required: [month, due, automatic]
      properties:
        month: {type: string, format: month}
        due:
          type: string
          format: amount
          description: What falls due in the month and is not overdue. The first month also has the past dates of reservation
            plans that have not started.
        automatic:
          type: string
          format: amount
          description: The part of `due` that a saved method will be charged for.

    Forecast:
      type: object
      description: What is coming in one currency.
      required: [currency, overdue, months]
      properties:
        currency: {type: string, format: currency}
        overdue: {type: string, format: amount}
        months:
          type: array
          items: {$ref: '#/components/schemas/ForecastMonth'}
          description: Every month that was asked for, even if nothing is due in it.

    ForecastReport:
      type: object
      required: [asOf, items]
      properties:
        asOf: {type: string, format: date-time}
        items:
          type: array
          items: {$ref: '#/components/schemas/Forecast'}
          description: One for each currency in which something is outstanding.
      example:
        asOf: '2027-03-01T09:30:00Z'
        items:
          - currency: GBP
            overdue: "115.00"
            months:
              - {month: 2027-03, due: "100.00", automatic: "100.00"}
              - {month: 2027-04, due: "100.00", automatic: "100.00"}

    LandlordTotals:
      type: object
      description: The money on one landlord's lines, in one currency. The first two figures are negative when more went
        back than came.
      required: [landlordId, landlordName, currency, collected, paidDirectly, outstanding]
      properties:
        landlordId: {type: string}
        landlordName: {type: string}
        currency: {type: string, format: currency}
        collected:
          type: string
          description: What the platform took for the landlord, less what went back. It is all the money on `COLLECTED` lines,
            and the platform's money on `TRACKED` ones.
        paidDirectly:
          type: string
          description: The rest of the money on the landlord's lines, `EXTERNAL` ones too, less what went back.
        outstanding:
          type: string
          format: amount
          description: What payers owed on the landlord's lines at the end of the period, without `EXTERNAL` ones.

    LandlordsReport:
      type: object
      required: [from, to, items]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        items:
          type: array
          items: {$ref: '#/components/schemas/LandlordTotals'}
          description: One for each landlord and currency that had a schedule by the end of the period, oldest landlord first.
      example:
        from: '2027-02-01'
        to: '2027-02-28'
        items:
          - landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
            landlordName: Sample Lettings
            currency: GBP
            collected: "850.00"
            paidDirectly: "400.00"
            outstanding: "1700.00"

    ScheduleStatus:
      type: string
      description: '`PAID_OFF` reopens if money goes back; `CANCELED` and `WRITTEN_OFF` are final, unless that entry is voided.'
      enum: [OPEN, PAID_OFF, CANCELED, WRITTEN_OFF]

    SourceType:
      type: string
      description: The area that a schedule came from.
      enum: [CUSTOM, BOOKING, RESERVATION_PLAN, INSTALLMENT_AGREEMENT]

    AnyLineKind:
      type: string
      description: What a line charges for. Later releases may add kinds, so expect one that you do not know.
      # No request refers to LineKind, and oapi-codegen writes no constants for a schema that nothing refers to.
      # ogen cannot read this anyOf, so it is told the type.
      anyOf:
        - {$ref: '#/components/schemas/LineKind'}
        - {type: string}
      x-go-type: LineKind
      x-ogen-type: string
      x-ogen-name: LineKind

    LineKind:
      type: string
      description: A kind of line that this release knows.
      enum: [PRINCIPAL, FEE, DEPOSIT, LATE_FEE]

    LineStatus:
      type: string
      description: A line is overdue from the day after its due date. An `EXTERNAL` line is paid off the platform and
        never overdue.
      enum: [UPCOMING, DUE, OVERDUE, SETTLED, EXTERNAL]

    Payee:
      type: string
      description: Who a line is owed to.
      enum: [PLATFORM, LANDLORD]

    CollectionStatus:
      type: string
      description: Automatic collection starts when a payment request is completed. Failed retries, a dispute or
        `suspendCollection` suspend it until another is.
      enum: ['OFF', ACTIVE, SUSPENDED]

    IntervalUnit:
      type: string
      description: The unit of the time between due dates.
      enum: [DAY, WEEK, MONTH]

    Interval:
      type: object
      description: The time between two due dates.
      additionalProperties: false
      required: [unit]
      properties:
        unit: {$ref: '#/components/schemas/IntervalUnit'}
        count:
          type: integer
          minimum: 1
          maximum: 3660
          description: Default `1`.

    LateFee:
      type: object
      description: Charged once for each due date that is still unpaid when the grace days have passed.
      additionalProperties: false
      properties:
        amount:
          type: string
          format: amount
          description: The fee. With `percent` it is the least fee, and a request may leave it out.
        graceDays:
          type: integer
          minimum: 0
          maximum: 3660
          description: Default `0`.
        percent:
          type: string
          maxLength: 20
          description: The share of what was still unpaid for the date when grace ended, such as "5" or "2.5". Above 0 and at
            most 100, with up to six decimals. The fee is rounded half up.
        maximum:
          type: string
          format: amount
          description: The most that one fee can be. Only with `percent`.

    NullableLateFee:
      type: object
      description: '`LateFee`, or null.'
      properties:
        amount:
          type: string
          format: amount
          description: The fee. With `percent` it is the least fee, and a request may leave it out.
        graceDays:
          type: integer
          minimum: 0
          maximum: 3660
          description: Default `0`.
        percent:
          type: string
          maxLength: 20
          description: The share of what was still unpaid for the date when grace ended, such as "5" or "2.5". Above 0 and at
            most 100, with up to six decimals. The fee is rounded half up.
        maximum:
          type: string
          format: amount
          description: The most that one fee can be. Only with `percent`.
      nullable: true
      x-go-type: LateFee
      required: [amount]

    Payer:
      type: object
      description: Who owes a schedule. Payment requests are mailed to `email`.
      additionalProperties: false
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email: {type: string, format: email, maxLength: 254}

    NullablePayer:
      type: object
      description: '`Payer`, or null.'
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email: {type: string, format: email, maxLength: 254}
      nullable: true
      x-go-type: Payer

    Source:
      type: object
      description: What a schedule was made for.
      required: [type, id]
      properties:
        type: {$ref: '#/components/schemas/SourceType'}
        id:
          type: string
          nullable: true
          description: The booking, reservation plan or agreement; null for `CUSTOM`.

    Line:
      type: object
      description: A sum owed on a date. Always `amount = paid + credited + outstanding`.
      required: [number, kind, description, dueDate, payee, amount, paid, credited, outstanding, status]
      properties:
        number:
          type: integer
          description: Never changed or reused.
        kind: {$ref: '#/components/schemas/AnyLineKind'}
        description: {type: string}
        dueDate: {type: string, format: date}
        payee: {$ref: '#/components/schemas/Payee'}
        amount: {type: string, format: amount}
        paid: {type: string, format: amount}
        credited: {type: string, format: amount}
        outstanding: {type: string, format: amount}
        status: {$ref: '#/components/schemas/LineStatus'}
        missedDueDate:
          type: string
          format: date
          description: On a late fee, the due date that was not paid in time. Absent once the fee turns out not to have been earned.
        graceEndedOn:
          type: string
          format: date
          description: Present with `missedDueDate`. It is the last day on which paying would have avoided the fee.

    Schedule:
      type: object
      description: Dated lines of money owed.
      required: [id, source, currency, timeZone, status, total, paid, credited, outstanding, overdue, payoffAmount, creditBalance,
        lines, payer, reference, lateFee, collectionStatus, nextCollectionDate, createdAt, updatedAt, title, metadata,
        landlordId, enterpriseId, paymentReference]
      properties:
        id: {type: string}
        source: {$ref: '#/components/schemas/Source'}
        currency: {type: string, format: currency}
        timeZone:
          type: string
          format: time-zone
          description: '"Today", "due" and "overdue" are judged here.'
        status: {$ref: '#/components/schemas/ScheduleStatus'}
        total: {type: string, format: amount}
        paid: {type: string, format: amount}
        credited: {type: string, format: amount}
        outstanding: {type: string, format: amount}
        overdue: {type: string, format: amount}
        payoffAmount:
          type: string
          format: amount
          description: 'What closes the schedule today: `outstanding`, less an agreement''s fees for periods not yet begun.'
        creditBalance:
          type: string
          format: amount
          description: Money held for the payer, which a refund pays out. Zero while any line but an `EXTERNAL` one is outstanding.
        lines:
          type: array
          items: {$ref: '#/components/schemas/Line'}
          description: By due date, then `FEE`, `DEPOSIT`, `PRINCIPAL`, `LATE_FEE`.
        payer:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullablePayer'}
          nullable: true
        reference: {type: string, nullable: true}
        lateFee:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableLateFee'}
          nullable: true
        collectionStatus: {$ref: '#/components/schemas/CollectionStatus'}
        nextCollectionDate: {type: string, format: date, nullable: true}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        title: {type: string, nullable: true}
        metadata: {$ref: '#/components/schemas/Metadata'}
        landlordId: {type: string, nullable: true}
        enterpriseId: {type: string, nullable: true}
        landlordLines:
          allOf:
            - {$ref: '#/components/schemas/LandlordLines'}
          description: Present when the schedule has a landlord.
        collectionBlockedSince:
          type: string
          format: date
          description: Present while automatic charges fail for a reason that only you can mend. The latest collection
            attempt says what it is.
        paymentReference:
          type: string
          description: What the payer quotes on a bank transfer.
      example:
        id: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        source: {type: CUSTOM, id: null}
        currency: GBP
        timeZone: Europe/London
        status: OPEN
        total: "400.00"
        paid: "0.00"
        credited: "0.00"
        outstanding: "400.00"
        overdue: "0.00"
        payoffAmount: "400.00"
        creditBalance: "0.00"
        lines:
          - number: 1
            kind: PRINCIPAL
            description: Instalment 1 of 3
            dueDate: "2030-01-31"
            payee: PLATFORM
            amount: "133.34"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.34"
            status: UPCOMING
          - number: 2
            kind: PRINCIPAL
            description: Instalment 2 of 3
            dueDate: "2030-02-28"
            payee: PLATFORM
            amount: "133.34"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.34"
            status: UPCOMING
          - number: 3
            kind: PRINCIPAL
            description: Instalment 3 of 3
            dueDate: "2030-03-31"
            payee: PLATFORM
            amount: "133.32"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.32"
            status: UPCOMING
        payer: {name: Sample Payer, email: payer@example.com}
        reference: order-1042
        lateFee: null
        collectionStatus: 'OFF'
        paymentReference: RF324829103756
        nextCollectionDate: null
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'
        title: Garden furniture
        metadata: {}
        landlordId: null
        enterpriseId: null

    NullableSchedule:
      type: object
      description: '`Schedule`, or null.'
      required: [id, source, currency, timeZone, status, total, paid, credited, outstanding, overdue, payoffAmount, creditBalance,
        lines, payer, reference, lateFee, collectionStatus, nextCollectionDate, createdAt, updatedAt, title, metadata,
        landlordId, enterpriseId, paymentReference]
      properties:
        id: {type: string}
        source: {$ref: '#/components/schemas/Source'}
        currency: {type: string, format: currency}
        timeZone:
          type: string
          format: time-zone
          description: '"Today", "due" and "overdue" are judged here.'
        status: {$ref: '#/components/schemas/ScheduleStatus'}
        total: {type: string, format: amount}
        paid: {type: string, format: amount}
        credited: {type: string, format: amount}
        outstanding: {type: string, format: amount}
        overdue: {type: string, format: amount}
        payoffAmount:
          type: string
          format: amount
          description: 'What closes the schedule today: `outstanding`, less an agreement''s fees for periods not yet begun.'
        creditBalance:
          type: string
          format: amount
          description: Money held for the payer, which a refund pays out. Zero while any line but an `EXTERNAL` one is outstanding.
        lines:
          type: array
          items: {$ref: '#/components/schemas/Line'}
          description: By due date, then `FEE`, `DEPOSIT`, `PRINCIPAL`, `LATE_FEE`.
        payer:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullablePayer'}
          nullable: true
        reference: {type: string, nullable: true}
        lateFee:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableLateFee'}
          nullable: true
        collectionStatus: {$ref: '#/components/schemas/CollectionStatus'}
        nextCollectionDate: {type: string, format: date, nullable: true}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        title: {type: string, nullable: true}
        metadata: {$ref: '#/components/schemas/Metadata'}
        landlordId: {type: string, nullable: true}
        enterpriseId: {type: string, nullable: true}
        landlordLines:
          allOf:
            - {$ref: '#/components/schemas/LandlordLines'}
          description: Present when the schedule has a landlord.
        collectionBlockedSince:
          type: string
          format: date
          description: Present while automatic charges fail for a reason that only you can mend. The latest collection
            attempt says what it is.
        paymentReference:
          type: string
          description: What the payer quotes on a bank transfer.
      nullable: true
      x-go-type: Schedule

    ScheduleInput:
      type: object
      description: Either `lines`, or a `total` with `count`, `firstDueDate` and `interval` to split it equally over dates.
      additionalProperties: false
      required: [currency]
      x-required-unless: {lines: [total, count, firstDueDate, interval]}
      properties:
        currency: {type: string, format: currency}
        total:
          type: string
          format: amount
          description: Optional with `lines`, and must then be their sum.
        lines:
          type: array
          minItems: 1
          items: {$ref: '#/components/schemas/LineInput'}
          description: In any order. A schedule has at most 2,000 lines.
        count:
          type: integer
          minimum: 1
          description: The number of instalments, not counting a down payment. A schedule has at most 2,000 lines.
        firstDueDate:
          type: string
          format: date
          description: May be in the past, to bring in a running plan.
        interval: {$ref: '#/components/schemas/Interval'}
        anchorDay:
          type: integer
          minimum: 1
          maximum: 31
          description: For monthly intervals, the day on which months after the first fall due, clamped to the month's
            end. By default the first date's day.
        downPayment:
          type: string
          format: amount
          description: Due today; the rest of the total is split.
        timeZone:
          type: string
          format: time-zone
          description: By default the enterprise's, or else the organization's.
        payer: {$ref: '#/components/schemas/Payer'}
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Your own label, to filter by. Need not be unique.
        lateFee: {$ref: '#/components/schemas/LateFee'}
        title:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: The plan's name, as the payer sees it.
        metadata: {$ref: '#/components/schemas/Metadata'}
        landlordId:
          type: string
          minLength: 1
          maxLength: 255
          description: The landlord whose keys and reports reach it. Its lines are then owed to `LANDLORD` by default.
        enterpriseId:
          type: string
          minLength: 1
          maxLength: 255
          description: The enterprise whose keys and reports reach it.
        landlordLines:
          allOf:
            - {$ref: '#/components/schemas/LandlordLines'}
          description: Only with `landlordId`. Default `TRACKED`.
        paymentReference:
          type: string
          minLength: 1
          maxLength: 140
          description: What payers quote on a bank transfer. It has 6 to 35 letters and digits, with spaces, hyphens or slashes
            between them, and is unique in the organization, ignoring case and those separators. By default an ISO 11649
            reference is made.
      example:
        currency: GBP
        total: "400.00"
        count: 3
        firstDueDate: "2030-01-31"
        interval: {unit: MONTH, count: 1}
        timeZone: Europe/London
        payer: {name: Sample Payer, email: payer@example.com}
        reference: order-1042

    SchedulePreview:
      type: object
      description: The lines that creating the schedule now would give.
      required: [currency, timeZone, total, lines]
      properties:
        currency: {type: string, format: currency}
        timeZone: {type: string, format: time-zone}
        total: {type: string, format: amount}
        lines: {type: array, items: {$ref: '#/components/schemas/Line'}}
      example:
        currency: GBP
        timeZone: Europe/London
        total: "400.00"
        lines:
          - number: 1
            kind: PRINCIPAL
            description: Instalment 1 of 3
            dueDate: "2030-01-31"
            payee: PLATFORM
            amount: "133.34"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.34"
            status: UPCOMING
          - number: 2
            kind: PRINCIPAL
            description: Instalment 2 of 3
            dueDate: "2030-02-28"
            payee: PLATFORM
            amount: "133.34"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.34"
            status: UPCOMING
          - number: 3
            kind: PRINCIPAL
            description: Instalment 3 of 3
            dueDate: "2030-03-31"
            payee: PLATFORM
            amount: "133.32"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.32"
            status: UPCOMING

    ScheduleList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Schedule'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    RescheduleInput:
      type: object
      additionalProperties: false
      required: [firstDueDate, interval, count]
      properties:
        firstDueDate: {type: string, format: date}
        interval: {$ref: '#/components/schemas/Interval'}
        count: {type: integer, minimum: 1}
        anchorDay:
          type: integer
          minimum: 1
          maximum: 31
          description: As when creating a schedule.
        reason: {type: string, maxLength: 2000}
        payerAgreed:
          type: boolean
          description: The payer has agreed to be charged with less than ten days' notice, or to repay a card agreement sooner.
      example:
        firstDueDate: "2030-03-31"
        interval: {unit: MONTH, count: 1}
        count: 4

    LineInput:
      type: object
      description: A sum owed on a date.
      additionalProperties: false
      required: [dueDate, amount]
      properties:
        dueDate: {type: string, format: date}
        amount: {type: string, format: amount}
        kind:
          type: string
          enum: [PRINCIPAL, FEE, DEPOSIT]
          description: Default `PRINCIPAL`.
        description:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Shown to the payer.
        payee:
          allOf:
            - {$ref: '#/components/schemas/Payee'}
          description: By default `LANDLORD` on a schedule that has a landlord, and otherwise `PLATFORM`.
      example: {dueDate: "2030-09-06", amount: "2590.00", description: Autumn term}

    LineChange:
      type: object
      description: A change to one line. What is left out stays.
      additionalProperties: false
      required: [lineNumber]
      properties:
        lineNumber: {type: integer, minimum: 1, maximum: 2147483647}
        dueDate: {type: string, format: date}
        amount:
          type: string
          format: amount
          description: The line's new amount, at least what is credited on it. Zero removes the line.
        description: {type: string, format: name, minLength: 1, maxLength: 255}
      example: {lineNumber: 2, dueDate: "2030-03-02"}

    AmendmentInput:
      type: object
      description: At least one line to add or to change.
      additionalProperties: false
      required: [reason]
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
          description: Kept on the entry. The payer never sees it.
        add: {type: array, items: {$ref: '#/components/schemas/LineInput'}}
        change: {type: array, items: {$ref: '#/components/schemas/LineChange'}}
        payerAgreed:
          type: boolean
          description: The payer has agreed to be charged with less than ten days' notice.
      example:
        reason: Broken window
        add: [{dueDate: "2030-04-30", amount: "85.00", kind: FEE, description: Window repair}]

    ScheduleSummary:
      type: object
      description: A schedule without its lines.
      required: [id, source, currency, status, title, reference, payer, landlordId, enterpriseId, total, paid, credited,
        outstanding, overdue, creditBalance, nextDueDate, collectionStatus, createdAt, paymentReference]
      properties:
        id: {type: string}
        source: {$ref: '#/components/schemas/Source'}
        currency: {type: string, format: currency}
        status: {$ref: '#/components/schemas/ScheduleStatus'}
        title: {type: string, nullable: true}
        reference: {type: string, nullable: true}
        payer:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullablePayer'}
          nullable: true
        landlordId: {type: string, nullable: true}
        enterpriseId: {type: string, nullable: true}
        total: {type: string, format: amount}
        paid: {type: string, format: amount}
        credited: {type: string, format: amount}
        outstanding: {type: string, format: amount}
        overdue: {type: string, format: amount}
        creditBalance: {type: string, format: amount}
        nextDueDate:
          type: string
          format: date
          nullable: true
          description: The earliest date for which something is still owed, which may have passed. Past `EXTERNAL` lines do not count.
        collectionStatus: {$ref: '#/components/schemas/CollectionStatus'}
        createdAt: {type: string, format: date-time}
        paymentReference:
          type: string
          description: What the payer quotes on a bank transfer.
        collectionBlockedSince:
          type: string
          format: date
          description: Present while automatic charges fail for a reason that only you can mend.
      example:
        id: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        source: {type: CUSTOM, id: null}
        currency: GBP
        status: OPEN
        title: Garden furniture
        reference: order-1042
        payer: {name: Sample Payer, email: payer@example.com}
        landlordId: null
        enterpriseId: null
        total: "400.00"
        paid: "133.34"
        credited: "0.00"
        outstanding: "266.66"
        overdue: "0.00"
        creditBalance: "0.00"
        nextDueDate: "2030-02-28"
        collectionStatus: 'OFF'
        paymentReference: RF324829103756
        createdAt: '2027-01-04T09:30:00Z'

    ScheduleSummaryList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/ScheduleSummary'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    ErasureInput:
      type: object
      additionalProperties: false
      required: [email]
      properties:
        email:
          type: string
          format: email
          maxLength: 254
          description: In any letter case.
      example: {email: payer@example.com}

    Erasure:
      type: object
      required: [schedules]
      properties:
        schedules:
          type: integer
          description: How many schedules had the person as their payer.
      example: {schedules: 2}

    ScheduleUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        payer:
          type: object
          nullable: true
          allOf:
            - {$ref: '#/components/schemas/PayerUpdate'}
        title:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          nullable: true
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          nullable: true
        metadata:
          type: object
          nullable: true
          description: The pairs to set. A null value removes its pair, and pairs that are not named stay. Null removes them all.
          additionalProperties: {type: string, nullable: true, maxLength: 2000}
        paymentReference:
          type: string
          minLength: 1
          maxLength: 140
          nullable: true
          description: Null makes a new default one. The old one is free for another schedule, and no longer finds this one.
        landlordId:
          type: string
          minLength: 1
          maxLength: 255
          nullable: true
          description: A first landlord takes over all the lines but late fees. Null gives them back to the platform.
        landlordLines: {$ref: '#/components/schemas/LandlordLines'}
        lateFee:
          type: object
          nullable: true
          description: Replaces the late fee for the due dates after today. Null means none.
          allOf:
            - {$ref: '#/components/schemas/LateFee'}
        payerAgreed:
          type: boolean
          description: The payer has agreed that a saved method be charged more within ten days. Default false.
      example:
        payer: {email: payer@example.com}

    PayerUpdate:
      type: object
      additionalProperties: false
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255, nullable: true}
        email: {type: string, format: email, maxLength: 254, nullable: true}

    CloseScheduleInput:
      type: object
      additionalProperties: false
      properties:
        reason: {type: string, maxLength: 2000}
        creditPaid:
          type: boolean
          description: Only for a cancellation. Frees what was paid into `creditBalance` too, as when all the goods have come
            back, and so works on a schedule that is paid off. Default false.
      example: {reason: Order returned}

    AmountDue:
      type: object
      description: What a payer is asked for. That is all that has fallen due or, when nothing has, all of the next due date.
        Money that is on its way counts as paid.
      required: [currency, amount, dueDate, lineNumbers, overdue, toLandlord, chargeDate, chargeAmount]
      properties:
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        dueDate:
          type: string
          format: date
          nullable: true
          description: The latest due date among the lines. Null when nothing is asked for.
        lineNumbers: {type: array, items: {type: integer}}
        overdue:
          type: string
          format: amount
          description: The part of `amount` that is overdue.
        toLandlord:
          type: string
          format: amount
          description: The part of `amount` that the payer pays to the landlord directly.
        chargeDate:
          type: string
          format: date
          nullable: true
          description: When the saved method is next charged. Null when no charge is planned.
        chargeAmount:
          type: string
          format: amount
          description: What that charge takes if nothing is paid first, with the late fees that will have been added by then.
      example:
        currency: GBP
        amount: "875.00"
        dueDate: "2030-02-05"
        lineNumbers: [2, 13]
        overdue: "875.00"
        toLandlord: "0.00"
        chargeDate: "2030-03-01"
        chargeAmount: "1725.00"

    Payoff:
      type: object
      description: What closes a schedule on a day.
      required: ['on', amount, currency]
      properties:
        'on': {type: string, format: date}
        amount: {type: string, format: amount}
        currency: {type: string, format: currency}
      example: {'on': "2030-02-04", amount: "610.00", currency: USD}

    EnterpriseInput:
      type: object
      additionalProperties: false
      required: [name, currency]
      properties:
        id:
          type: string
          format: uuid
          description: Your own id, unique in the organization. By default a new one.
        name:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Shown to guests as who is asking.
        currency:
          type: string
          format: currency
          description: Cannot be changed.
        timeZone:
          type: string
          format: time-zone
          description: By default the organization's.
      example: {name: Sample Hotel, currency: EUR, timeZone: Europe/Amsterdam}

    EnterpriseUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, format: uuid, x-path-parameter: id}
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        timeZone:
          type: string
          format: time-zone
          nullable: true
          description: For plans made from now on. Null returns to the organization's.
      example: {name: Sample Hotel and Suites}

    Enterprise:
      type: object
      description: A hotel or other property that takes reservations.
      required: [id, name, currency, timeZone, createdAt, updatedAt]
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        currency: {type: string, format: currency}
        timeZone: {type: string, format: time-zone}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: 3f2b8c1e-7a4d-4e59-9b06-5d1c2a7e8f30
        name: Sample Hotel
        currency: EUR
        timeZone: Europe/Amsterdam
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    EnterpriseList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Enterprise'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    Customer:
      type: object
      description: The guest. Payment requests are mailed to `email`.
      required: [name]
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email: {type: string, format: email, maxLength: 254}

    ReservationInput:
      type: object
      additionalProperties: false
      required: [customer, startDate, endDate, total]
      properties:
        id:
          type: string
          format: uuid
          description: Your own id, unique in the organization. By default a new one.
        enterpriseId:
          type: string
          format: uuid
          description: Required with an organization's key.
        customer: {$ref: '#/components/schemas/Customer'}
        startDate:
          type: string
          format: date
          description: The day of arrival.
        endDate:
          type: string
          format: date
          description: The day of departure.
        total:
          type: string
          format: amount
          description: In the enterprise's currency.
      example:
        enterpriseId: 3f2b8c1e-7a4d-4e59-9b06-5d1c2a7e8f30
        customer: {name: Sample Guest, email: guest@example.com}
        startDate: "2031-10-15"
        endDate: "2032-02-10"
        total: "3500.00"

    CustomerUpdate:
      type: object
      description: The change also reaches the payer of the reservation's current plan.
      additionalProperties: false
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email: {type: string, format: email, maxLength: 254, nullable: true}

    ReservationAmendmentInput:
      type: object
      additionalProperties: false
      required: [total, reason]
      properties:
        total:
          type: string
          format: amount
          description: The price of the whole stay on its new dates.
        startDate: {type: string, format: date}
        endDate: {type: string, format: date}
        reason:
          type: string
          minLength: 1
          maxLength: 2000
          description: Kept on the entry. The payer never sees it.
        payerAgreed:
          type: boolean
          description: The payer has agreed to be charged with less than ten days' notice.
      example: {endDate: "2032-03-02", total: "4100.00", reason: Staying three more weeks}

    AmendedReservation:
      type: object
      required: [reservation, schedule]
      properties:
        reservation: {$ref: '#/components/schemas/Reservation'}
        schedule:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableSchedule'}
          nullable: true
          description: Null when the reservation has no current plan.
      example:
        reservation:
          id: 8c6d0a52-1e9b-47f3-a2c4-6b7e9d013f58
          enterpriseId: 3f2b8c1e-7a4d-4e59-9b06-5d1c2a7e8f30
          customer: {name: Sample Guest, email: guest@example.com}
          startDate: "2031-10-15"
          endDate: "2032-02-10"
          currency: EUR
          total: "3500.00"
          createdAt: '2027-01-04T09:30:00Z'
          updatedAt: '2027-01-04T09:30:00Z'
        schedule: null

    ReservationUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, format: uuid, x-path-parameter: id}
        customer: {$ref: '#/components/schemas/CustomerUpdate'}
        startDate: {type: string, format: date}
        endDate: {type: string, format: date}
        total: {type: string, format: amount}
      example:
        customer: {name: Sample Guest, email: guest@example.com}

    Reservation:
      type: object
      description: 'A stay: the nights from `startDate` up to, but not including, `endDate`.'
      required: [id, enterpriseId, customer, startDate, endDate, currency, total, createdAt, updatedAt]
      properties:
        id: {type: string, format: uuid}
        enterpriseId: {type: string, format: uuid}
        customer: {$ref: '#/components/schemas/Customer'}
        startDate: {type: string, format: date}
        endDate: {type: string, format: date}
        currency: {type: string, format: currency}
        total: {type: string, format: amount}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: 8c6d0a52-1e9b-47f3-a2c4-6b7e9d013f58
        enterpriseId: 3f2b8c1e-7a4d-4e59-9b06-5d1c2a7e8f30
        customer: {name: Sample Guest, email: guest@example.com}
        startDate: "2031-10-15"
        endDate: "2032-02-10"
        currency: EUR
        total: "3500.00"
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    ReservationList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Reservation'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    ReservationPlanStatus:
      type: string
      description: A `PENDING` plan waits for its payment request and is never overdue. After `CANCELED` or `EXPIRED`
        the reservation may have a new one.
      enum: [PENDING, ACTIVE, COMPLETED, CANCELED, EXPIRED]

    ReservationPlanInput:
      type: object
      additionalProperties: false
      required: [name, paymentRequest]
      properties:
        reservationId: {type: string, format: uuid, x-path-parameter: id}
        enterpriseId:
          type: string
          format: uuid
          description: If given, must be the reservation's.
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        startMonth:
          type: string
          format: month
          description: '`YYYY-MM`: a future month with a night of the reservation in it. Without it collection begins
            on the first due date after today.'
        paymentRequest: {$ref: '#/components/schemas/PaymentRequestInput'}
        lateFee: {$ref: '#/components/schemas/LateFee'}
      example:
        name: Your stay, month by month
        paymentRequest:
          paymentMethods: [All]
          message: Thank you for booking. Please set up your monthly payments.

    ReservationPlan:
      type: object
      description: A reservation paid month by month.
      required: [id, reservationId, enterpriseId, name, startMonth, status, scheduleId, paymentRequestUrl, paymentRequest,
        createdAt, updatedAt]
      properties:
        id: {type: string}
        reservationId: {type: string, format: uuid}
        enterpriseId: {type: string, format: uuid}
        name: {type: string}
        startMonth: {type: string, format: month, nullable: true}
        status: {$ref: '#/components/schemas/ReservationPlanStatus'}
        scheduleId: {type: string}
        paymentRequestUrl: {type: string, format: uri}
        paymentRequest:
          allOf:
            - {$ref: '#/components/schemas/PaymentRequest'}
          description: The request that starts the plan. Later ones are listed under its schedule.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: rsp_06kq3v8m1hx7b2t5w9c4e0nrdg
        reservationId: 8c6d0a52-1e9b-47f3-a2c4-6b7e9d013f58
        enterpriseId: 3f2b8c1e-7a4d-4e59-9b06-5d1c2a7e8f30
        name: Your stay, month by month
        startMonth: null
        status: PENDING
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        paymentRequestUrl: https://pay.example.com/pay/EXAMPLE
        paymentRequest:
          id: prq_06kq3v8m1hx7b2t5w9c4e0nrdg
          scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
          status: PENDING
          url: https://pay.example.com/pay/EXAMPLE
          expiresAt: '2027-01-11T09:30:00Z'
          paymentMethods: [PaymentCard, ApplePay, GooglePay, Ideal, SepaDirectDebit]
          paymentRequestType: Payment
          message: Thank you for booking. Please set up your monthly payments.
          note: null
          sendEmail: true
          createdAt: '2027-01-04T09:30:00Z'
          updatedAt: '2027-01-04T09:30:00Z'
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    ReservationPlanList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/ReservationPlan'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    ConnectorPaymentRequest:
      type: object
      description: The fields of `PaymentRequestInput`, as the connector spells them.
      additionalProperties: false
      required: [PaymentMethods, Message]
      properties:
        PaymentMethods:
          type: array
          items: {$ref: '#/components/schemas/PaymentMethodChoice'}
          minItems: 1
          maxItems: 20
        Message: {type: string, minLength: 1, maxLength: 2000}
        Note: {type: string, maxLength: 2000, nullable: true}
        PaymentRequestType:
          type: string
          enum: [Payment, PaymentMethod, null]
          nullable: true
        PaymentRequestExpirationOffsetDays: {type: integer, minimum: 1, maximum: 365, nullable: true}
        SendEmail: {type: boolean, nullable: true}

    ConnectorPlanInput:
      type: object
      additionalProperties: false
      required: [ClientToken, AccessToken, Client, ReservationId, Name, PaymentRequest]
      properties:
        ClientToken:
          type: string
          minLength: 1
          maxLength: 255
          x-error-code: UNAUTHENTICATED
          description: The organization's `clientToken`.
        AccessToken:
          type: string
          minLength: 1
          maxLength: 255
          x-error-code: UNAUTHENTICATED
          description: An API key. An organization's key is the portfolio token.
        Client:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: The name and version of your application.
        EnterpriseId:
          type: string
          maxLength: 255
          nullable: true
          description: Required with an organization's key, ignored with an enterprise's.
        ReservationId: {type: string, format: uuid}
        Name: {type: string, format: name, minLength: 1, maxLength: 255}
        PaymentRequest: {$ref: '#/components/schemas/ConnectorPaymentRequest'}
        StartMonth:
          type: string
          format: month
          nullable: true
          description: '`YYYY-MM`.'
        LanguageCode:
          type: string
          maxLength: 255
          nullable: true
          description: Accepted; the page and the mail are in English.
        CultureCode:
          type: string
          maxLength: 255
          nullable: true
          description: Accepted, and not used.
      example:
        ClientToken: ct_06kq3v8m1hx7b2t5w9c4e0nrdg
        AccessToken: pp_test_EXAMPLE
        Client: Front desk 2.1
        EnterpriseId: 3f2b8c1e-7a4d-4e59-9b06-5d1c2a7e8f30
        ReservationId: 8c6d0a52-1e9b-47f3-a2c4-6b7e9d013f58
        Name: Your stay, month by month
        PaymentRequest:
          PaymentMethods: [PaymentCard, SepaDirectDebit]
          Message: Thank you for booking. Please set up your monthly payments.
        StartMonth: "2031-12"

    ConnectorPlan:
      type: object
      required: [PaymentRequestUrl]
      properties:
        PaymentRequestUrl: {type: string, format: uri}
      example: {PaymentRequestUrl: 'https://pay.example.com/pay/EXAMPLE'}

    ConnectorError:
      type: object
      required: [Message, RequestId]
      properties:
        Message:
          type: string
          description: Each violation as its code and detail.
        RequestId: {type: string}
      example:
        Message: 'START_MONTH_NOT_IN_FUTURE: 2027-01 is not in the future: today is 2027-01-04; give a later month or
          leave it out'
        RequestId: req_06kq3v8m1hx7b2t5w9c4e0nrdg

    AnyEventType:
      type: string
      # With oapi-codegen, a response's type still compares with the constants of EventType.
      x-go-type: EventType
      description: |-
        The type says what happened, and which fields of `data` come with it. Later releases may add types, so ignore
        one that you do not know.

        | Types | When | `data` |
        |---|---|---|
        | `schedule.created`, `schedule.updated`, `schedule.rescheduled`, `schedule.amended`, `schedule.paid_off`, `schedule.reopened`, `schedule.canceled`, `schedule.written_off` | As named | `id`, `scheduleId`, `status`, `currency`, `outstanding`, `reference`, `sourceType`, `sourceId` |
        | `schedule.credited`, `schedule.late_fee_charged` | A credit was given, or a late fee charged | Those of a schedule, and `amount` |
        | `schedule.entry_voided` | An entry was voided | Those of a schedule, and the `entryId` and `amount` of that entry |
        | `schedule.collection_suspended` | Retries ran out, the payer is needed, a collected payment was disputed or reversed, or you asked for it | Those of a schedule |
        | `schedule.due_soon` | It is time for a reminder, by the organization's `notices.daysBeforeDue` | Those of a schedule, `dueDate`, and the `amount` still owed for that date |
        | `schedule.overdue` | A due date passed unpaid | Those of a schedule, `dueDate`, and the overdue `amount` |
        | `payment.recorded`, `payment.reversed`, `payment.refunded` | Money came in or went back | `id` of the payment, `scheduleId`, `currency`, `amount` moved, `outstanding`, `reference`, and for a refund `refundId` |
        | `refund.pending`, `refund.failed` | A refund was handed to the provider, or failed there | `id` of the refund, `paymentId`, `scheduleId`, `currency`, `amount`, `failureCode` |
        | `landlord.created`, `landlord.updated` | As named | `id` |
        | `property.created`, `property.updated` | A property was made, changed, bound or unbound | `id`, `status` |
        | `payment_plan.created`, `payment_plan.updated`, `payment_plan.deleted` | A rent plan was made, changed (its tiers too) or deleted | `id` |
        | `fee.created`, `fee.updated`, `fee.deleted`, `deposit.created`, `deposit.updated`, `deposit.deleted` | A rent plan's fee or deposit was made, changed, or deleted on its own | `id`, `currency`, `amount` |
        | `booking.created`, `booking.updated` | A tenancy was booked; it was amended, or its guest corrected | `id`, `scheduleId`, `currency`, the total `amount`, `reference` |
        | `card_product.created`, `credit_plan_template.created`, `fee_schedule.created`, `financial_account.created`, `financial_account.updated` | As named | `id` |
        | `credit_plan.created`, `credit_plan.activated`, `credit_plan.deprecated` | As named | `id`, `status` |
        | `credit_plan.updated` | A fee schedule was attached, or a new purchase plan set the end date of this one | `id`, `status` |
        | `transaction_event.created`, `repayment.recorded` | As named | `id`, `financialAccountId`, `currency`, `amount`, `reference` |
        | `installment_agreement.activated`, `installment_agreement.paid_off`, `installment_agreement.reopened`, `installment_agreement.charged_off`, `installment_agreement.reversed` | An agreement was made, or its status changed | `id`, `financialAccountId`, `scheduleId`, `status` |
        | `enterprise.created`, `enterprise.updated`, `reservation.created`, `reservation.updated` | As named | `id` |
        | `reservation_plan.created`, `reservation_plan.activated`, `reservation_plan.completed`, `reservation_plan.canceled`, `reservation_plan.expired` | A plan was made or changed status | `id`, `reservationId`, `scheduleId`, `status` |
        | `payment_request.created`, `payment_request.completed`, `payment_request.canceled`, `payment_request.expired` | A request was made or ended | `id`, `scheduleId`, `status` |
        | `payment.failed` | A charge was declined | `id` of the collection attempt, `scheduleId`, `currency`, `amount`, `failureCode` |
        | `collection.blocked` | A charge failed for a reason that only you can mend. It is sent for each day's try. | As `payment.failed` |
        | `payment.disputed` | The payer's bank took a payment back | `id` of the payment, `scheduleId`, `currency`, the dispute's whole `amount`, the `unreversedAmount` of it that the payment no longer held, `disputeId`, `outstanding`, `reference` |
        | `mail.failed` | A mail to a payer was given up | `id` of the mail, `scheduleId`, and `failureCode`: `rejected` by the mail server, `undeliverable` for three days, or `no_mail_server` |

    EventType:
      type: string
      description: An event type that this release knows, as a request must name it. `AnyEventType` describes each.
      enum:
        - schedule.created
        - schedule.updated
        - schedule.rescheduled
        - schedule.amended
        - schedule.paid_off
        - schedule.reopened
        - schedule.canceled
        - schedule.written_off
        - schedule.credited
        - schedule.entry_voided
        - schedule.late_fee_charged
        - schedule.collection_suspended
        - schedule.overdue
        - schedule.due_soon
        - payment.recorded
        - payment.reversed
        - payment.refunded
        - refund.pending
        - refund.failed
        - landlord.created
        - landlord.updated
        - property.created
        - property.updated
        - payment_plan.created
        - payment_plan.updated
        - payment_plan.deleted
        - fee.created
        - fee.updated
        - fee.deleted
        - deposit.created
        - deposit.updated
        - deposit.deleted
        - booking.created
        - booking.updated
        - card_product.created
        - credit_plan_template.created
        - fee_schedule.created
        - financial_account.created
        - financial_account.updated
        - credit_plan.created
        - credit_plan.activated
        - credit_plan.deprecated
        - credit_plan.updated
        - transaction_event.created
        - repayment.recorded
        - installment_agreement.activated
        - installment_agreement.paid_off
        - installment_agreement.reopened
        - installment_agreement.charged_off
        - installment_agreement.reversed
        - enterprise.created
        - enterprise.updated
        - reservation.created
        - reservation.updated
        - reservation_plan.created
        - reservation_plan.activated
        - reservation_plan.completed
        - reservation_plan.canceled
        - reservation_plan.expired
        - payment_request.created
        - payment_request.completed
        - payment_request.canceled
        - payment_request.expired
        - payment.failed
        - payment.disputed
        - collection.blocked
        - mail.failed

    EventData:
      type: object
      description: What the event is about, as it was then. Fetch the resource for its present state. `AnyEventType` lists
        the fields of each type; one with no value is absent.
      required: [id]
      properties:
        id:
          type: string
          description: The resource that the type names.
        scheduleId: {type: string}
        paymentId: {type: string}
        refundId: {type: string}
        entryId: {type: string}
        reservationId: {type: string, format: uuid}
        financialAccountId: {type: string}
        status: {type: string}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        outstanding:
          type: string
          format: amount
          description: Of the schedule, after the change.
        dueDate: {type: string, format: date}
        reference: {type: string}
        sourceType: {$ref: '#/components/schemas/SourceType'}
        sourceId: {type: string}
        failureCode: {type: string}
        disputeId:
          type: string
          description: The provider's.
        unreversedAmount: {type: string, format: amount}

    Event:
      type: object
      description: A committed change. This is also the body of a webhook.
      required: [id, type, createdAt, timestamp, data]
      properties:
        id: {type: string}
        type: {$ref: '#/components/schemas/AnyEventType'}
        createdAt: {type: string, format: date-time}
        timestamp:
          type: string
          format: date-time
          description: The same as `createdAt`, under the name that Standard Webhooks gives it.
        data: {$ref: '#/components/schemas/EventData'}
      example:
        id: evt_06kq3v8m1hx7b2t5w9c4e0nrdg
        type: payment.recorded
        createdAt: '2027-01-04T09:30:00Z'
        timestamp: '2027-01-04T09:30:00Z'
        data:
          id: pay_06kq3v8m1hx7b2t5w9c4e0nrdg
          scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
          currency: GBP
          amount: "133.34"
          outstanding: "266.66"
          reference: bank-7781

    EventList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Event'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    WebhookEndpointInput:
      type: object
      additionalProperties: false
      required: [url]
      properties:
        url:
          type: string
          format: uri
          maxLength: 2000
          description: An `http` or `https` URL at a public address.
        eventTypes:
          type: array
          items: {$ref: '#/components/schemas/EventType'}
          maxItems: 1000
          description: Absent or empty means every type.
        description: {type: string, maxLength: 2000}
      example:
        url: https://example.com/payplan/events
        eventTypes: [payment.recorded, schedule.overdue]

    WebhookEndpointUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        url: {type: string, format: uri, maxLength: 2000}
        eventTypes:
          type: array
          items: {$ref: '#/components/schemas/EventType'}
          maxItems: 1000
          nullable: true
        description: {type: string, maxLength: 2000, nullable: true}
        enabled:
          type: boolean
          description: Turning an endpoint on again sends the deliveries that have waited.
      example:
        eventTypes: [payment.recorded]

    WebhookEndpoint:
      type: object
      description: A URL that events are sent to.
      required: [id, url, eventTypes, description, enabled, createdAt, updatedAt]
      properties:
        id: {type: string}
        url: {type: string, format: uri}
        eventTypes:
          type: array
          items: {$ref: '#/components/schemas/AnyEventType'}
          description: Empty means every type.
        description: {type: string, nullable: true}
        enabled:
          type: boolean
          description: False once the receiver has answered 410 Gone, or you have turned it off. Its deliveries then wait.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
      example:
        id: whe_06kq3v8m1hx7b2t5w9c4e0nrdg
        url: https://example.com/payplan/events
        eventTypes: [payment.recorded, schedule.overdue]
        description: null
        enabled: true
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    NewWebhookEndpoint:
      type: object
      description: An endpoint with its secret, which is shown only once.
      required: [id, url, eventTypes, description, enabled, createdAt, updatedAt, secret]
      properties:
        id: {type: string}
        url: {type: string, format: uri}
        eventTypes:
          type: array
          items: {$ref: '#/components/schemas/AnyEventType'}
          description: Empty means every type.
        description: {type: string, nullable: true}
        enabled:
          type: boolean
          description: False once the receiver has answered 410 Gone, or you have turned it off. Its deliveries then wait.
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        secret:
          type: string
          description: Give it to a Standard Webhooks library to verify deliveries.
      example:
        id: whe_06kq3v8m1hx7b2t5w9c4e0nrdg
        url: https://example.com/payplan/events
        eventTypes: [payment.recorded, schedule.overdue]
        description: null
        enabled: true
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'
        secret: whsec_ZXhhbXBsZS1vbmx5LW5vdC1hLXJlYWwtc2VjcmV0

    WebhookEndpointList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/WebhookEndpoint'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    DeliveryStatus:
      type: string
      description: '`FAILED` means that the retries ran out.'
      enum: [PENDING, SUCCEEDED, FAILED]

    DeliveryAttempt:
      type: object
      description: One try at a delivery.
      required: [createdAt, responseStatus, error]
      properties:
        createdAt:
          type: string
          format: date-time
          description: In real time.
        responseStatus:
          type: integer
          nullable: true
          description: Null when no answer came.
        error: {type: string, nullable: true}

    WebhookDelivery:
      type: object
      description: One event on its way to one endpoint. Kept for 30 days.
      required: [id, endpointId, eventId, eventType, status, attempts, createdAt]
      properties:
        id: {type: string}
        endpointId: {type: string}
        eventId:
          type: string
          description: Sent as `webhook-id`, the same on every try.
        eventType: {$ref: '#/components/schemas/AnyEventType'}
        status: {$ref: '#/components/schemas/DeliveryStatus'}
        attempts:
          type: array
          items: {$ref: '#/components/schemas/DeliveryAttempt'}
          description: The latest 50, oldest first.
        createdAt:
          type: string
          format: date-time
          description: In real time.
      example:
        id: whd_06kq3v8m1hx7b2t5w9c4e0nrdg
        endpointId: whe_06kq3v8m1hx7b2t5w9c4e0nrdg
        eventId: evt_06kq3v8m1hx7b2t5w9c4e0nrdg
        eventType: payment.recorded
        status: SUCCEEDED
        attempts:
          - {createdAt: '2027-01-04T09:30:00Z', responseStatus: 200, error: null}
        createdAt: '2027-01-04T09:30:00Z'

    WebhookDeliveryList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/WebhookDelivery'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}
