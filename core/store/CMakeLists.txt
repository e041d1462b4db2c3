billhook_target(billhook_store
  SOURCES customer_records.cpp database.cpp dialect.cpp directory.cpp findings.cpp gaps.cpp journal.cpp
          listing.cpp migrations.cpp mirror.cpp payloads.cpp people.cpp replies.cpp rows.cpp search.cpp
          settings.cpp spots.cpp standings.cpp sync_state.cpp usage.cpp values.cpp
  USES billhook_billing billhook_crypto
  HIDES billhook_stripe Qt6::Sql PkgConfig::zstd)
