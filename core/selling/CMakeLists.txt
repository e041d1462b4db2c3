billhook_target(billhook_selling
  SOURCES
    buyers.cpp checkout.cpp price.cpp second_purchase.cpp storefront.cpp tokens.cpp usage.cpp usage_sender.cpp
  USES billhook_sync)
