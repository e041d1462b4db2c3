billhook_target(billhook_stripe
  SOURCES completion.cpp dashboard.cpp entry.cpp readers.cpp record_splitter.cpp signature.cpp
  USES billhook_billing billhook_crypto)
