# Events, webhook endpoints and deliveries.

paths:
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
  schemas:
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
