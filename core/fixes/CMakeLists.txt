billhook_target(billhook_fixes MOC
  SOURCES access.cpp cancellations.cpp caretaker.cpp carry_out.cpp comparison.cpp deals.cpp desk.cpp draft.cpp
          fix.cpp hosted_links.cpp invoices.cpp items.cpp offers.cpp pauses.cpp plans.cpp preview.cpp
          purge.cpp reading.cpp reconciler.cpp refunds.cpp remedies.cpp rows.cpp settle.cpp subject.cpp
          subscription_draft.cpp table_check.cpp table_link.cpp users_csv.cpp
  USES billhook_services
  HIDES ${CSV_LIBRARY})
