#pragma once

#include "ui/tables/table_page.h"
#include "ui/widgets/rich_text.h"

namespace billhook::ui {

/// Totals shown under the invoice table: of the filtered invoices, or of the selection if it has several.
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
