# Every build compiles the targets, so that they keep up with the code. Only the fuzz preset links them.
add_library(billhook_fuzz_targets OBJECT
  env.cpp events.cpp exports.cpp forms.cpp framer.cpp main.cpp records.cpp signature.cpp users_csv.cpp)
target_link_libraries(billhook_fuzz_targets PUBLIC billhook_billing billhook_crypto)
target_precompile_headers(billhook_fuzz_targets REUSE_FROM billhook_core_headers)

if(BILLHOOK_FUZZ)
  # The parsers' own files, because their libraries would bring in the store and the keychain.
  set(parsers api/params.cpp fixes/reconcile/users_csv.cpp http/request_framer.cpp sandbox/api/params.cpp
              runtime/files/text_file.cpp mirror/apps/env_app.cpp mirror/apps/env_file.cpp
              stripe/amounts.cpp stripe/entry.cpp stripe/readers.cpp stripe/signature.cpp
              stripe/files/expanded.cpp stripe/files/listen_output.cpp stripe/files/record_splitter.cpp
              runtime/files/csv_text.cpp mirror/exports/export_amounts.cpp mirror/exports/export_dates.cpp
              mirror/exports/export_header.cpp mirror/exports/export_items.cpp mirror/exports/export_objects.cpp
              mirror/exports/export_rows.cpp mirror/exports/export_subscription.cpp)
  list(TRANSFORM parsers PREPEND ${PROJECT_SOURCE_DIR}/core/)
  add_executable(billhook-fuzz ${parsers})
  target_link_libraries(billhook-fuzz PRIVATE billhook_fuzz_targets ${CSV_LIBRARY})
  target_link_options(billhook-fuzz PRIVATE -fsanitize=fuzzer)
endif()
