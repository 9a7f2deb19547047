# The order of the Postman collection's requests. The rest comes from the OpenAPI document.
#
#   do      the operationId
#   name    a title, in place of the operation's summary
#   at      the variables that fill the path, in order
#   query   query parameters
#   accept  the Accept header
#   with    fields that replace those of the document's example; null leaves one out
#   file    the body of an upload
#   status  the status to expect, if not the operation's success
#   expect  values that the answer must hold, by path
#   keep    variables to set from the answer, by path
#
# {{today}} and {{today+30}} are dates by the organization's clock, once a step has kept `now`.
about: |-
  A tour of payplan. Start the demo with `make run`, and put the key that it prints in this collection's `apiKey`
  variable. Then run any folder, or send its requests from the top down: each keeps the ids that later ones need.

  The tour makes its own records and never moves the test clock, so you can run it again. Every write carries a new
  `Idempotency-Key`. To see a safe retry, put a fixed value in that header and send the request twice.
areas:
  - name: Schedules and payments
    about: Split an order in three, take a payment, give some back, and change what is left.
    steps:
      - &clock {do: getTestClock, keep: {now: now}}
      - {do: previewSchedule, with: {firstDueDate: "{{today+30}}"}}
      - do: createSchedule
        with: {firstDueDate: "{{today+30}}", reference: "order-{{$guid}}"}
        keep: {scheduleId: id}
      - {do: updateSchedule, at: [scheduleId]}
      - {do: recordPayment, at: [scheduleId], keep: {paymentId: id}}
      - do: recordPayment
        name: See a refusal
        at: [scheduleId]
        with: {amount: "10.005", reference: null}
        status: 422
        expect: {code: AMOUNT_TOO_PRECISE}
        keep: {errorCode: code}
      - {do: getRule, at: [errorCode]}
      - {do: getSchedule, at: [scheduleId], expect: {outstanding: "266.66"}}
      - {do: getPayoff, at: [scheduleId]}
      - {do: getPayment, at: [paymentId]}
      - {do: listSchedulePayments, at: [scheduleId]}
      - {do: createRefund, at: [paymentId], keep: {refundId: id}}
      - {do: getRefund, at: [refundId]}
      - {do: listRefunds, at: [paymentId]}
      - {do: createCredit, at: [scheduleId], keep: {creditId: id}}
      - {do: getCredit, at: [scheduleId, creditId]}
      - {do: listCredits, at: [scheduleId]}
      - do: recordPayment
        name: Record a payment that will bounce
        at: [scheduleId]
        with: {amount: "50.00", reference: bank-7782}
        keep: {bouncedPaymentId: id}
      - {do: reversePayment, at: [bouncedPaymentId]}
      - do: recordPayment
        name: Record a payment by mistake
        at: [scheduleId]
        with: {amount: "70.00", reference: bank-7783}
        keep: {mistakenEntryId: entryId}
      - {do: voidEntry, at: [scheduleId, mistakenEntryId]}
      - do: amendSchedule
        at: [scheduleId]
        with: {add: [{dueDate: "{{today+120}}", amount: "85.00", kind: FEE, description: Window repair}]}
      - {do: rescheduleSchedule, at: [scheduleId], with: {firstDueDate: "{{today+60}}"}}
      - {do: listEntries, at: [scheduleId], keep: {entryId: items.0.id}}
      - {do: getEntry, at: [scheduleId, entryId]}
      - {do: writeOffSchedule, at: [scheduleId], with: {reason: The payer cannot be found}}
      - {do: listSchedules, query: {first: "1"}, keep: {cursor: pageInfo.endCursor}}
      - {do: listSchedules, name: List the next page, query: {first: "1", after: "{{cursor}}"}}
      - {do: listScheduleSummaries}
      - {do: listPayments}

  - name: Rent
    about: Set up a landlord's plan, quote a tenancy of 44 weeks, book it and take the first payment.
    steps:
      - *clock
      - {do: listCountries, keep: {countryId: items.0.id}}
      - {do: getCountry, at: [countryId]}
      - {do: createLandlord, keep: {landlordId: id}}
      - {do: updateLandlord, at: [landlordId]}
      - {do: getLandlord, at: [landlordId]}
      - {do: createProperty, with: {landlordId: "{{landlordId}}"}, keep: {propertyId: id}}
      - do: createPaymentPlan
        with: {landlordId: "{{landlordId}}", effectiveFromDate: "{{today}}"}
        keep: {rentPlanId: id}
      - {do: updatePaymentPlan, at: [rentPlanId]}
      - {do: updatePaymentPlanInstalments, at: [rentPlanId]}
      - {do: getPaymentPlanInstalments, at: [rentPlanId]}
      - {do: createOrderFee, at: [rentPlanId], keep: {feeId: id}}
      - {do: updateOrderFee, at: [feeId]}
      - {do: getOrderFee, at: [feeId]}
      - {do: listOrderFees, at: [rentPlanId]}
      - do: createOrderDeposit
        at: [rentPlanId]
        with: {depositOrFeeName: Damage deposit, amount: "200.00"}
        keep: {depositId: id}
      - {do: updateOrderDeposit, at: [depositId], with: {amount: "250.00"}}
      - {do: getOrderDeposit, at: [depositId]}
      - {do: listOrderDeposits, at: [rentPlanId]}
      - {do: bindPropertiesToPaymentPlan, at: [rentPlanId], with: {propertyIds: ["{{propertyId}}"]}}
      - {do: getPropertyPaymentPlan, at: [propertyId]}
      - {do: getPaymentPlan, at: [rentPlanId]}
      - {do: updateProperty, name: Publish the property, at: [propertyId]}
      - {do: getProperty, at: [propertyId]}
      - {do: createQuote, at: [propertyId], with: {moveInDate: "{{today+30}}", moveOutDate: "{{today+338}}"}}
      - do: createBooking
        with: {propertyId: "{{propertyId}}", moveInDate: "{{today+30}}", moveOutDate: "{{today+338}}"}
        keep: {bookingId: id, rentScheduleId: scheduleId, dueNow: dueNow}
      - {do: recordPayment, at: [rentScheduleId], with: {amount: "{{dueNow}}"}}
      - {do: updateBooking, at: [bookingId]}
      - {do: amendBooking, at: [bookingId], with: {rentFrom: "{{today+170}}"}}
      - {do: getBooking, at: [bookingId]}
      - {do: getSchedule, at: [rentScheduleId]}
      - {do: listLandlords}
      - {do: listProperties}
      - {do: pagePaymentPlans}
      - {do: listBookings}

  - name: Stays and collection
    about: Put a long stay on a monthly plan, give a card as the guest would, extend the stay, and cancel the plan.
    steps:
      - *clock
      - {do: createEnterprise, keep: {enterpriseId: id}}
      - {do: updateEnterprise, at: [enterpriseId]}
      - {do: getEnterprise, at: [enterpriseId]}
      - do: createReservation
        with: {enterpriseId: "{{enterpriseId}}", startDate: "{{today+45}}", endDate: "{{today+165}}"}
        keep: {reservationId: id}
      - {do: updateReservation, at: [reservationId]}
      - do: createReservationPlan
        at: [reservationId]
        keep: {stayPlanId: id, stayScheduleId: scheduleId, paymentRequestId: paymentRequest.id}
      - {do: getPaymentRequest, at: [paymentRequestId]}
      - {do: simulatePaymentRequest, at: [paymentRequestId]}
      - {do: getReservationPlan, at: [stayPlanId], expect: {status: ACTIVE}}
      - {do: amendReservation, at: [reservationId], with: {endDate: "{{today+186}}"}}
      - {do: getReservation, at: [reservationId]}
      - {do: getSchedule, at: [stayScheduleId], expect: {total: "4100.00"}}
      - {do: getPayerLink, at: [stayScheduleId]}
      - {do: listCollectionAttempts, at: [stayScheduleId]}
      - {do: suspendCollection, at: [stayScheduleId]}
      - {do: createPaymentRequest, at: [stayScheduleId], keep: {secondRequestId: id}}
      - {do: cancelPaymentRequest, at: [secondRequestId]}
      - {do: listSchedulePaymentRequests, at: [stayScheduleId]}
      - {do: cancelReservationPlan, at: [stayPlanId], with: {reason: The guest is not coming}}
      - {do: listPlansOfReservation, at: [reservationId]}
      - {do: listEnterprises}
      - {do: listReservations}
      - {do: listReservationPlans}
      - {do: listPaymentRequests}

  - name: Card instalments
    about: Set up a card product, report a purchase, turn it into six instalments and repay some of it.
    steps:
      - {do: createCardProduct, keep: {cardProductId: id}}
      - {do: getCardProduct, at: [cardProductId]}
      - do: creditPlanTemplates
        at: [cardProductId]
        query: {balanceType: PURCHASE}
        keep: {purchaseTemplateId: items.0.id}
      - do: createCardProductPurchaseCreditPlan
        at: [cardProductId]
        with: {creditPlanTemplateId: "{{purchaseTemplateId}}"}
        keep: {purchasePlanId: id}
      - do: activateCardProductCreditPlan
        name: Activate the purchase plan
        at: [purchasePlanId]
        with: {effectiveFromDate: null}
      - {do: createCreditPlanTemplate, at: [cardProductId], keep: {templateId: id}}
      - {do: getCreditPlanTemplate, at: [templateId]}
      - {do: simulateCreateAndActivateFeeSchedule, at: [cardProductId], keep: {feeScheduleId: id}}
      - {do: getFeeSchedule, at: [feeScheduleId]}
      - {do: listFeeSchedules, at: [cardProductId]}
      - do: createCardProductInstallmentCreditPlan
        at: [cardProductId]
        with: {creditPlanTemplateId: "{{templateId}}", fee: null}
        keep: {creditPlanId: id}
      - {do: attachFeeToCreditPlan, at: [creditPlanId], with: {fee: {scheduleId: "{{feeScheduleId}}"}}}
      - do: activateCardProductCreditPlan
        name: Activate the installment plan
        at: [creditPlanId]
        with: {effectiveFromDate: null}
      - {do: getCreditPlan, at: [creditPlanId]}
      - {do: creditPlans, at: [cardProductId]}
      - {do: createFinancialAccount, with: {cardProductId: "{{cardProductId}}"}, keep: {accountId: id}}
      - {do: updateFinancialAccount, at: [accountId]}
      - {do: createTransactionEvent, at: [accountId], keep: {purchaseId: id}}
      - {do: getTransactionEvent, at: [purchaseId]}
      - {do: listTransactionEvents, at: [accountId]}
      - {do: installmentEligibilityForTransactionEvents, with: {cardTransactionEventIds: ["{{purchaseId}}"]}}
      - {do: installmentOffersForTransactionEvent, at: [purchaseId], expect: {offers.0.details.totalCost.value: "41000"}}
      - do: activateInstallmentAgreementForTransactionEvent
        with:
          cardTransactionEventId: "{{purchaseId}}"
          creditPlanId: "{{creditPlanId}}"
          expectedTotalCost: {value: 41000, currencyCode: USD}
        keep: {agreementId: id}
      - {do: createRepayment, at: [accountId], keep: {repaymentId: id}}
      - {do: getRepayment, at: [repaymentId]}
      - {do: listRepayments, at: [accountId]}
      - {do: nodeInstallmentAgreement, at: [agreementId]}
      - {do: installmentAgreements, at: [accountId]}
      - {do: getFinancialAccount, at: [accountId]}
      - {do: deprecateCreditPlan, at: [creditPlanId]}
      - {do: calculateApr}
      - {do: listCardProducts}
      - {do: listFinancialAccounts}
      - {do: listInstallmentAgreements}

  - name: Bank statements and imports
    about: Import a running plan. Then upload a statement in which one credit quotes a schedule and one does not.
    steps:
      - *clock
      - {do: getImportTemplate, accept: text/csv}
      - do: importSchedules
        file: |
          reference,dueDate,amount,paid,currency,payerName
          room-{{$guid}},{{today-10}},2450.00,1000.00,GBP,Sample Tenant
        keep: {importId: id}
      - {do: getScheduleImport, at: [importId]}
      - do: createSchedule
        with: {firstDueDate: "{{today+30}}", reference: "order-{{$guid}}", timeZone: null}
        keep: {bankScheduleId: id, paymentReference: paymentReference}
      - do: uploadBankStatement
        file: |
          Date,Amount,Currency,Name,Reference
          {{today-1}},133.34,GBP,Sample Payer,{{paymentReference}}
          {{today-1}},50.00,GBP,Sample Parent,Transfer {{$guid}}
        expect: {matched: "1", unmatched: "1"}
        keep: {statementId: id}
      - {do: getBankStatement, at: [statementId]}
      - do: listBankTransactions
        query: {statementId: "{{statementId}}", status: UNMATCHED}
        keep: {bankTransactionId: items.0.id}
      - do: matchBankTransaction
        at: [bankTransactionId]
        with: {parts: [{scheduleId: "{{bankScheduleId}}", amount: "50.00"}]}
      - {do: getSchedule, at: [bankScheduleId], expect: {paid: "183.34"}}
      - {do: unmatchBankTransaction, at: [bankTransactionId]}
      - {do: ignoreBankTransaction, at: [bankTransactionId]}
      - {do: getBankTransaction, at: [bankTransactionId]}
      - {do: listBankStatements}

  - name: Reports
    about: What is owed, what happened in the last 30 days, and what is coming.
    steps:
      - *clock
      - {do: getReceivablesReport}
      - {do: getReceivablesReport, name: Report receivables as CSV, accept: text/csv}
      - {do: getActivityReport, query: &period {from: "{{today-30}}", to: "{{today}}"}}
      - {do: getLandlordsReport, query: *period}
      - {do: getForecastReport}
      - {do: exportEntries, query: *period, accept: text/csv}

  - name: Events and webhooks
    about: Read the events, and manage an endpoint. It asks for a type that the tour never causes, so nothing is sent.
    steps:
      - {do: listEvents, query: {first: "5"}, keep: {eventId: items.0.id, eventCursor: pageInfo.endCursor}}
      - {do: listEvents, name: List the events after those, query: {after: "{{eventCursor}}"}}
      - {do: getEvent, at: [eventId]}
      - {do: createWebhookEndpoint, with: {eventTypes: [payment.disputed]}, keep: {endpointId: id}}
      - {do: updateWebhookEndpoint, at: [endpointId], with: {eventTypes: null, description: Disputes}}
      - {do: rotateWebhookSecret, at: [endpointId]}
      - {do: getWebhookEndpoint, at: [endpointId]}
      - {do: listWebhookEndpoints}
      - {do: listWebhookDeliveries, at: [endpointId], expect: {items.length: "0"}}
      - {do: deleteWebhookEndpoint, at: [endpointId]}

  - name: Organization and service
    about: Read the organization's settings, and make and revoke a key.
    steps:
      - {do: getOrganization}
      - {do: getSettings}
      - {do: getPaymentProvider}
      - {do: createApiKey, keep: {keyId: id}}
      - {do: getApiKey, at: [keyId]}
      - {do: listApiKeys}
      - {do: revokeApiKey, at: [keyId]}
      - {do: listRules}
      - {do: getHealth}
      - {do: getReadiness}
