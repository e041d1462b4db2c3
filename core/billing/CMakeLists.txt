billhook_target(billhook_billing
  SOURCES
    access.cpp apps.cpp apps_edit.cpp apps_file.cpp arrears.cpp audit_entry.cpp catalog.cpp clearing.cpp
    customer_records.cpp features.cpp findings.cpp holdings.cpp kind_info.cpp lookup_keys.cpp objects.cpp
    ownership.cpp plan_item.cpp pricing.cpp purchases.cpp refunds.cpp repeats.cpp subscription_state.cpp
    tier_choice.cpp unpaid.cpp user_rows.cpp users_table.cpp
    revenue/invoiced_terms.cpp revenue/mrr.cpp revenue/review.cpp revenue/terms.cpp revenue/valuation.cpp
    sales/offers.cpp sales/order.cpp sales/price_lookup.cpp sales/selling.cpp
    setup/account_survey.cpp setup/proposal.cpp setup/setup_apps.cpp setup/setup_effect.cpp
    support/cards.cpp support/payment_status.cpp support/plans.cpp support/search_terms.cpp
    versions/differences.cpp versions/json_path.cpp versions/version_chain.cpp versions/version_content.cpp
    versions/version_order.cpp
    words/done_words.cpp words/finding_values.cpp words/finding_words.cpp words/news.cpp words/payment_words.cpp
    words/reasons.cpp words/timeline.cpp words/verdict.cpp words/words.cpp
  USES billhook_base)
