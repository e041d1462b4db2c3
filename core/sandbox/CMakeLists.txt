billhook_target(billhook_sandbox
  SOURCES
    api_request.cpp arithmetic.cpp catalog.cpp clock.cpp object_store.cpp sandbox.cpp
    api/answer_changes.cpp api/api_version.cpp api/event_capture.cpp api/expand.cpp api/keys.cpp api/params.cpp
    api/reference.cpp api/render.cpp api/request_changes.cpp api/search_query.cpp
    billing/checkout_amounts.cpp billing/checkouts.cpp billing/collection.cpp billing/credit_notes.cpp
    billing/customers.cpp billing/discounts.cpp billing/invoices.cpp billing/plan_changes.cpp billing/portal.cpp
    billing/pricing.cpp billing/schedules.cpp billing/subscription_items.cpp billing/subscription_status.cpp
    billing/subscriptions.cpp billing/taxes.cpp billing/timed_pauses.cpp
    pages/checkout_page.cpp pages/invoice_pdf.cpp pages/page.cpp pages/payment_pages.cpp pages/portal_page.cpp pages/portal_visit.cpp
    payments/balance.cpp payments/charges.cpp payments/disputes.cpp payments/intents.cpp payments/payment_methods.cpp
    population/customer_life.cpp population/people.cpp population/population.cpp population/simulation.cpp
    routes/lists.cpp routes/routes.cpp
    routes/account/account_routes.cpp routes/account/clock_routes.cpp routes/account/fault_routes.cpp
    routes/account/scenario_routes.cpp routes/account/webhook_routes.cpp
    routes/billing/buyer_params.cpp routes/billing/checkout_routes.cpp routes/billing/credit_note_routes.cpp
    routes/billing/customer_routes.cpp routes/billing/invoice_item_routes.cpp routes/billing/invoice_routes.cpp
    routes/billing/meter_routes.cpp routes/billing/portal_routes.cpp routes/billing/preview_routes.cpp
    routes/billing/schedule_routes.cpp routes/billing/subscription_actions.cpp routes/billing/subscription_params.cpp
    routes/billing/subscription_routes.cpp
    routes/catalog/catalog_params.cpp routes/catalog/coupon_routes.cpp routes/catalog/price_routes.cpp
    routes/catalog/product_routes.cpp routes/catalog/tax_routes.cpp
    routes/payments/balance_routes.cpp routes/payments/charge_routes.cpp routes/payments/intent_routes.cpp
    routes/payments/method_params.cpp routes/payments/payment_method_routes.cpp
    serving/faults.cpp serving/guests.cpp serving/server.cpp serving/state_file.cpp serving/state_upgrade.cpp
    serving/webhook_sender.cpp
  USES billhook_http
  HIDES billhook_crypto)
