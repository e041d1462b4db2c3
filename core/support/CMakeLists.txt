billhook_target(billhook_support
  SOURCES
    account_reply.cpp customer_file.cpp download.cpp evidence.cpp evidence_pdf.cpp fix_reply.cpp
    invoice_files.cpp letter.cpp
  USES billhook_finance
  HIDES Qt6::Network ${PDF_LIBRARY})
