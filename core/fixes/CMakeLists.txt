billhook_target(billhook_fixes MOC
  SOURCES
    carry_out.cpp draft.cpp earlier.cpp fix.cpp form.cpp maintenance_worker.cpp obstacles.cpp offers.cpp
    perform.cpp preview.cpp subject.cpp unknown_outcomes.cpp
    actions/access.cpp actions/cancellations.cpp actions/deals.cpp actions/hosted_links.cpp
    actions/invoices.cpp actions/items.cpp actions/pauses.cpp actions/plans.cpp actions/price_choices.cpp
    actions/purge.cpp actions/reading.cpp actions/refunds.cpp actions/remedies.cpp actions/rows.cpp
    actions/scheduling.cpp actions/subscription_draft.cpp actions/unbilled.cpp actions/unpaid.cpp
    actions/billing_date.cpp actions/charges.cpp actions/credits.cpp actions/customer_details.cpp
    actions/discounts.cpp actions/disputes.cpp actions/emails.cpp actions/new_discounts.cpp actions/one_off.cpp
    actions/tax_ids.cpp
    batches/batch.cpp batches/chosen_payments.cpp batches/selection.cpp
    migration/eligibility.cpp migration/plan.cpp migration/plan_words.cpp migration/price_move.cpp
    migration/run.cpp migration/subscribers.cpp
    reconcile/comparison.cpp reconcile/reconciler.cpp reconcile/table_check.cpp reconcile/table_link.cpp
    reconcile/users_csv.cpp
  USES billhook_selling)
