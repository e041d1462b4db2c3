billhook_target(billhook_support
  SOURCES customer_file.cpp download.cpp fix_reply.cpp invoice_files.cpp letter.cpp
  USES billhook_finance
  HIDES Qt6::Network)
