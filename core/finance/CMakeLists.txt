billhook_target(billhook_finance
  SOURCES
    aging.cpp anomalies.cpp export_log.cpp figures.cpp founders.cpp movements.cpp mrr.cpp pdf_page.cpp report.cpp
    report_file.cpp report_pdf.cpp revenue.cpp reviews.cpp summary.cpp table_export.cpp
  USES billhook_fixes
  HIDES ${PDF_LIBRARY})
