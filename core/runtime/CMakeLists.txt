billhook_target(billhook_runtime MOC
  SOURCES
    failing_jobs.cpp job_monitor.cpp keyring.cpp language.cpp log_output.cpp metrics.cpp opening.cpp
    process.cpp
    files/csv_text.cpp files/sheet_file.cpp files/text_file.cpp files/xlsx_file.cpp
    threads/worker.cpp
  USES billhook_workspace
  HIDES ${CSV_LIBRARY} ${XLSX_LIBRARY} $<$<BOOL:${BILLHOOK_JEMALLOC}>:${MALLOC_LIBRARY}>)
