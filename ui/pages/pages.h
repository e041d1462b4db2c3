#pragma once

#include "ui/shell/main_window.h"

namespace billhook::ui {

/// A new page needs its own file, and a line here and in addPages().
Page* welcomePage(Session& session);
Page* overviewPage(Session& session);
Page* customersPage(Session& session);
Page* customerPage(Session& session);
Page* subscriptionsPage(Session& session);
Page* paymentsPage(Session& session);
Page* disputesPage(Session& session);
Page* findingsPage(Session& session);
Page* invoicesPage(Session& session);
Page* reportsPage(Session& session);
Page* eventsPage(Session& session);
Page* refusalsPage(Session& session);
Page* forwardingPage(Session& session);
Page* sandboxPage(Session& session);
Page* handlerPage(Session& session);
Page* appsPage(Session& session);
Page* auditPage(Session& session);
Page* settingsPage(Session& session);

void addPages(MainWindow& window, Session& session);

} // namespace billhook::ui
