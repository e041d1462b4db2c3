billhook_target(billhook_store
  SOURCES
    app_rows.cpp audit.cpp backups.cpp contenders.cpp copy.cpp customer_records.cpp customer_summaries.cpp
    database.cpp finance_summary.cpp findings.cpp gaps.cpp identity.cpp journal.cpp lookup_keys.cpp
    metadata_prints.cpp migrations.cpp mirror.cpp mirrored_kinds.cpp payloads.cpp people.cpp
    price_migrations.cpp replies.cpp reported.cpp saved_filters.cpp schema.cpp settings.cpp spots.cpp
    sync_state.cpp tallies.cpp usage.cpp
    app_table/app_database.cpp app_table/app_table.cpp
    deliveries/delivery_attempt.cpp deliveries/delivery_attempts.cpp deliveries/endpoint.cpp
    deliveries/forwarding.cpp
    drivers/file_locks.cpp drivers/place.cpp drivers/postgres.cpp drivers/postgres_connection.cpp
    drivers/postgres_parameters.cpp drivers/postgres_result.cpp drivers/postgres_session.cpp
    drivers/server_health.cpp drivers/sqlite.cpp drivers/sqlite_handle.cpp drivers/values.cpp
    listing/access_tables.cpp listing/audit_index.cpp listing/directory.cpp listing/listing.cpp
    listing/listing_filters.cpp listing/name_index.cpp listing/name_order.cpp listing/payment_search.cpp
    listing/payment_tables.cpp listing/rows.cpp listing/search.cpp listing/table_info.cpp
    money/cards.cpp money/charges.cpp money/discounts.cpp money/payments.cpp money/revenue.cpp money/tax_ids.cpp
    privacy/disclosure.cpp privacy/mentions.cpp privacy/purge.cpp privacy/purged.cpp
  USES billhook_billing billhook_crypto Qt6::Sql
  HIDES billhook_stripe PkgConfig::zstd PkgConfig::libpq PkgConfig::sqlite)

# So that schema.cpp does not compile while a migration creates a table that it does not describe.
file(GLOB migrations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/migrations/*.sql)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${migrations})
foreach(migration IN LISTS migrations)
  file(STRINGS ${migration} statements REGEX "^CREATE TABLE ")
  list(TRANSFORM statements REPLACE "CREATE TABLE ([a-z_]+).*" "static_assert(isDescribed(\"\\1\"))")
  list(APPEND assertions ${statements})
endforeach()
list(JOIN assertions ";\n" assertions)
file(CONFIGURE OUTPUT migrated_tables.inc CONTENT "${assertions};\n")
target_include_directories(billhook_store PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
