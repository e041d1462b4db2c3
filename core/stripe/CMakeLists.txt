billhook_target(billhook_stripe
  SOURCES
    amounts.cpp answer.cpp changes.cpp client.cpp completion.cpp credentials.cpp customer_changes.cpp
    dashboard.cpp entry.cpp
    fixture.cpp payers.cpp payment_changes.cpp personal.cpp readers.cpp reads.cpp repayments.cpp request.cpp schedules.cpp
    signature.cpp traces.cpp writes.cpp
    files/expanded.cpp files/listen_output.cpp files/record_splitter.cpp
  USES billhook_billing billhook_crypto
  HIDES Qt6::Network)
