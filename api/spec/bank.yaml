# Bank statements, and matching their transactions to schedules.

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

components:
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
