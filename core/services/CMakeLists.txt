billhook_target(billhook_services MOC
  SOURCES access.cpp apps.cpp books.cpp browse.cpp buyers.cpp checkout.cpp demo/demo.cpp demo/demo_sandbox.cpp
          demo/demo_users.cpp demo/sandbox_catalog.cpp demo/sandbox_thread.cpp doctor.cpp dossier.cpp
          engine.cpp entitlements.cpp env_import.cpp event_effect.cpp fetcher.cpp files/sheet_file.cpp
          files/text_file.cpp files/xlsx_file.cpp findings.cpp import.cpp ingest.cpp json_views.cpp
          key_check.cpp keyring.cpp language.cpp metrics.cpp opening.cpp price.cpp process.cpp rebuild.cpp
          row_findings.cpp scratch_mirror.cpp standings.cpp storefront.cpp stripe_connection.cpp
          stripe_link.cpp sync.cpp syncer.cpp threads/worker.cpp timeline.cpp tokens.cpp usage.cpp
          usage_sender.cpp
  USES billhook_sandbox billhook_stripe billhook_workspace
  HIDES ${XLSX_LIBRARY} $<$<BOOL:${BILLHOOK_JEMALLOC}>:${MALLOC_LIBRARY}>)
