billhook_target(billhook_services MOC
  SOURCES access.cpp apps.cpp books.cpp browse.cpp buyers.cpp checkout.cpp connection.cpp demo.cpp
          demo_sandbox.cpp demo_users.cpp doctor.cpp dossier.cpp engine.cpp entitlements.cpp env_import.cpp event_effect.cpp
          fetcher.cpp history.cpp import.cpp ingest.cpp json_views.cpp key_check.cpp keyring.cpp language.cpp
          metrics.cpp opening.cpp price.cpp process.cpp rebuild.cpp reconcile.cpp row_findings.cpp sandbox_catalog.cpp
          sandbox_thread.cpp scratch_mirror.cpp sheet_file.cpp standings.cpp storefront.cpp stripe_link.cpp
          sync.cpp syncer.cpp text_file.cpp tokens.cpp usage.cpp usage_sender.cpp worker.cpp xlsx_file.cpp
  USES billhook_sandbox billhook_stripe billhook_workspace
  HIDES ${XLSX_LIBRARY} $<$<BOOL:${BILLHOOK_JEMALLOC}>:${MALLOC_LIBRARY}>)
