billhook_target(billhook_sandbox
  SOURCES
    catalog.cpp event_capture.cpp expand.cpp guests.cpp legacy_shape.cpp object_store.cpp params.cpp
    population.cpp render.cpp sandbox.cpp server.cpp state_file.cpp webhook_sender.cpp
    life/checkouts.cpp life/clock.cpp life/collection.cpp life/customers.cpp life/invoices.cpp
    life/plan_changes.cpp life/pricing.cpp life/schedules.cpp life/subscriptions.cpp
    pages/checkout_page.cpp pages/page.cpp pages/portal_page.cpp
    routes/account_routes.cpp routes/catalog_routes.cpp routes/checkout_routes.cpp routes/customer_routes.cpp
    routes/invoice_routes.cpp routes/meter_routes.cpp routes/refund_routes.cpp routes/routes.cpp
    routes/scenario_routes.cpp routes/schedule_routes.cpp routes/subscription_params.cpp
    routes/subscription_routes.cpp
  USES billhook_http
  HIDES billhook_crypto)
