#include "ui/pages/pages.h"

#include "ui/fixes/table_fixes.h"

namespace billhook::ui {

void addPages(MainWindow& window, Session& session)
{
    window.addFirstStartPage(welcomePage(session));
    for (const auto makePage :
         {overviewPage, customersPage, customerPage, subscriptionsPage, paymentsPage, disputesPage,
          findingsPage, invoicesPage, reportsPage, eventsPage, refusalsPage, forwardingPage, sandboxPage,
          handlerPage, appsPage, auditPage, settingsPage}) {
        Page* page = makePage(session);
        if (auto* table = qobject_cast<TablePage*>(page))
            addTableFixes(table, session);
        window.addPage(page);
    }
}

} // namespace billhook::ui
