#include "ui/finance/invoice_totals.h"

#include "store/finance_summary.h"

#include <QLocale>

namespace billhook::ui {
namespace {

constexpr qsizetype mostSummed = 50'000;

Html totalsHtml(const QString& heading, const QList<store::InvoiceTotals>& totals)
{
    const auto cell = [](const char* style, const QString& text) {
        return Html::tag("<td class=%1 align=right>%2</td>", Html::text(style), Html::text(text));
    };
    Html titles = Html::tag("<td class=small width=32%>%1</td>", Html::text(heading));
    for (const QString& title : {Text::tr("Invoices"), Text::tr("Total"), Text::tr("Tax"), Text::tr("Paid"),
                                 Text::tr("Open", "the amount still owed")})
        titles += cell("small", title);
    Html rows = Html::tag("<tr>%1</tr>", titles);
    for (const store::InvoiceTotals& sums : totals) {
        Html cells = Html::tag("<td>%1</td>", Html::text(sums.currency.toUpper()));
        cells += cell("plain", QLocale().toString(sums.count));
        for (const qint64 amount : {sums.total, sums.tax, sums.paid, sums.open})
            cells += cell("plain", moneyText({amount, sums.currency}));
        rows += Html::tag("<tr>%1</tr>", cells);
    }
    return totals.isEmpty()
               ? Html()
               : Html::tag(
                   "<table width=100% cellspacing=0 cellpadding=2 style='margin:0 8px 8px 6px'>%1</table>",
                   rows);
}

} // namespace

InvoiceTotals::InvoiceTotals(Session& session, TablePage& page)
    : RichText("totals"), m_session(session), m_page(page)
{
    setAccessibleName(Text::tr("Totals"));
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &InvoiceTotals::load);
    // This is also sent whenever the rows change.
    connect(&page, &TablePage::selectionChanged, this, [this] {
        if (!m_pause.isActive())
            m_pause.start(std::chrono::milliseconds(150));
    });
    connect(this, &RichText::idActivated, &session, &Session::reportWanted);
}

void InvoiceTotals::load()
{
    if (m_request.isPending())
        return m_pause.start(std::chrono::milliseconds(150));
    m_page.withSelection(mostSummed, std::bind_front(&InvoiceTotals::add, this));
}

void InvoiceTotals::add(const QStringList& selected)
{
    const bool isOfSelection = selected.size() > 1 && selected.size() <= mostSummed;
    const store::Query query = m_page.query();
    QString heading =
        isOfSelection ? Text::tr("Selected, less drafts and void") : Text::tr("Listed, less drafts and void");
    if (query.dates.created != Period())
        heading += " · " + m_session.timeZone().id();

    const auto work = [=, &directory = m_session.engine().directory()](store::Database& db) {
        Html html = totalsHtml(
            heading, store::Listing(db, directory, query).totals(isOfSelection ? selected : QStringList()));
        // Subscriptions with no invoice have no row in this table.
        if (const qint64 unbilled = store::countAnomalies(db, InvoiceAnomaly::NoInvoice); unbilled > 0)
            html +=
                Html::tag("<div style='margin:0 8px 8px 8px'>%1</div>",
                          Html::link("exceptions",
                                     Text::tr("%Ln active subscription(s) with no invoice for this period",
                                              nullptr, static_cast<int>(unbilled))));
        return html;
    };
    m_request.replaceWith(m_session.engine().lister().run(work), std::bind_front(&RichText::setContent, this),
                          [this](const QString& cause) { setContent(Html::text(cause)); });
}

} // namespace billhook::ui
