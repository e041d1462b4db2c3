#pragma once

#include "ui/tables/table_page.h"
#include "ui/widgets/rich_text.h"

namespace billhook::ui {

/// Under the invoices: the totals of those that the filters leave, or of several that are selected.
class InvoiceTotals : public RichText {
public:
    InvoiceTotals(Session& session, TablePage& page);

private:
    void load();
    void add(const QStringList& selected);

    Session& m_session;
    TablePage& m_page;
    LatestRequest m_request;
    QTimer m_pause;
};

} // namespace billhook::ui
