#include "ui/pages/pages.h"

namespace billhook::ui {

void addPages(MainWindow& window, Session& session)
{
    window.addFirstStartPage(welcomePage(session));
    for (const auto makePage :
         {overviewPage, customersPage, customerPage, subscriptionsPage, paymentsPage, disputesPage,
          findingsPage, invoicesPage, reportsPage, eventsPage, refusalsPage, forwardingPage, sandboxPage,
          handlerPage, appsPage, auditPage, settingsPage})
        window.addPage(makePage(session));
}

} // namespace billhook::ui
