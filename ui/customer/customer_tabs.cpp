#include "ui/customer/customer_tabs.h"

#include "billing/words/payment_words.h"
#include "billing/words/words.h"
#include "queries/overview_words.h"
#include "ui/details/json_tree.h"
#include "ui/details/sheet_html.h"
#include "ui/tables/cell_table.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QTabBar>

namespace billhook::ui {
namespace {

using Rows = QList<CellTable::Row>;

Column plainColumn(const QString& title, int width, Column::Kind kind = Column::Kind::Fixed)
{
    return {.title = title, .kind = kind, .width = width};
}

Cell plainDayCell(MaybeInstant at)
{
    return textCell(dayCell(at).text);
}

/// The date, the amount and the status, and then `others`.
CellTable* moneyTable(const QString& name, const QList<Column>& others)
{
    return new CellTable(name, QList{plainColumn(Text::tr("Date"), 108),
                                     plainColumn(Text::tr("Amount"), 92, Column::Kind::Money),
                                     plainColumn(Text::tr("Status"), 120)}
                                   + others);
}

Rows paymentRows(const CustomerOverview& overview)
{
    constexpr int invoiceColumn = 4;
    Rows rows;
    for (const store::PaymentRow& payment : overview.payments) {
        rows << CellTable::Row{payment.id,
                               {plainDayCell(payment.created), moneyCell(payment.amount),
                                badgeCell(badgeOf(payment.status)), textCell(cardText(payment.card)),
                                textCell(payment.invoiceNumber, Cell::Look::Link),
                                textCell(noteOn(payment), Cell::Look::Muted)}};
        if (!payment.invoiceId.isEmpty())
            rows.last().links[invoiceColumn] = payment.invoiceId;
    }
    return rows;
}

Rows invoiceRows(const ObjectDetails& details)
{
    Rows rows;
    for (const Invoice& invoice : details.invoices.mid(0, CustomerOverview::mostPayments))
        rows << CellTable::Row{invoice.id,
                               {plainDayCell(invoice.finalizedAt ? invoice.finalizedAt : invoice.created),
                                moneyCell(invoice.money(invoice.total)),
                                badgeCell(invoiceBadge(invoice, details.overview)),
                                textCell(invoice.number, Cell::Look::Link),
                                textCell(invoice.lines.value(0).description, Cell::Look::Muted)}};
    return rows;
}

Rows creditRows(const CustomerOverview& overview)
{
    QMultiMap<MaybeInstant, CellTable::Row> byTime;
    const auto add = [&](const QString& id, MaybeInstant at, const Money& amount, const Badge& status,
                         const QString& what) {
        byTime.insert(at, {id,
                           {plainDayCell(at), moneyCell(amount), badgeCell(status), textCell(what),
                            textCell(id, Cell::Look::Code)}});
    };
    for (const Payment& given : overview.givenBack)
        add(given.id, given.at, given.amount, statusBadge(given.status), kindText(given.kind));
    for (const AuditEntry& credit : overview.balanceCredits)
        add(credit.id, credit.at, credit.effect.amounts.value(0).money, badgeOf(credit.result()),
            Text::tr("To the balance"));
    Rows rows = byTime.values();
    std::ranges::reverse(rows);
    return rows.mid(0, CustomerOverview::mostPayments);
}

QString withCount(const QString& title, qint64 count)
{
    return count > 0 ? title + ' ' + QLocale().toString(count) : title;
}

} // namespace

CustomerTabs::CustomerTabs()
    : m_bar(new QTabBar),
      m_tables{moneyTable("customerPayments", {plainColumn(tr("Method"), 130),
                                               plainColumn(tr("Invoice"), 140), plainColumn(tr("Note"), 60)}),
               moneyTable("customerInvoices", {plainColumn(tr("Number"), 150), plainColumn(tr("For"), 60)}),
               moneyTable("customerCredits", {plainColumn(tr("What"), 150), plainColumn(tr("Id"), 60)})},
      m_text(new RichText("customerTabBody")),
      m_json(new JsonTree),
      m_footnote(paragraph({}))
{
    m_bar->setObjectName("customerTabs");
    m_bar->setDrawBase(false);
    m_bar->setExpanding(false);
    for (const QString& title : {tr("Payments"), tr("Invoices"), tr("Credits"), tr("Timeline"), tr("Why"),
                                 tr("Features"), tr("JSON")})
        m_bar->addTab(title);
    m_json->setMinimumHeight(480);
    auto* rule = new QFrame;
    rule->setObjectName("rule");
    rule->setFixedHeight(1);

    auto* body = new QVBoxLayout;
    body->setContentsMargins(0, 4, 0, 0);
    for (size_t i = 0; i < m_tables.size(); ++i) {
        m_tables.at(i)->setAccessibleName(m_bar->tabText(static_cast<int>(i)));
        body->addWidget(m_tables.at(i));
        connect(m_tables.at(i), &CellTable::idActivated, this, &CustomerTabs::idActivated);
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{m_text, m_json, m_footnote})
        body->addWidget(widget);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_bar);
    layout->addWidget(rule);
    layout->addLayout(body);
    layout->addStretch();

    connect(m_bar, &QTabBar::currentChanged, this, &CustomerTabs::showCurrent);
    connect(m_json, &JsonTree::idActivated, this, &CustomerTabs::idActivated, Qt::QueuedConnection);
}

void CustomerTabs::present(const ObjectDetails& details)
{
    m_details = details;
    // First, since it makes Qt forget that the tabs need new widths.
    m_bar->setTabVisible(Features, !details.catalog.apps.isEmpty());
    m_bar->setTabText(Payments, withCount(tr("Payments"), details.overview.paymentCount));
    m_bar->setTabText(Invoices, withCount(tr("Invoices"), details.invoices.size()));
    m_bar->setTabText(Credits, withCount(tr("Credits"), details.overview.givenBack.size()
                                                            + details.overview.balanceCredits.size()));
    showCurrent();
}

void CustomerTabs::showTimeline()
{
    m_bar->setCurrentIndex(Timeline);
}

void CustomerTabs::showReasons()
{
    m_bar->setCurrentIndex(Why);
}

/// Only the tab in view is filled.
void CustomerTabs::showCurrent()
{
    const int index = m_bar->currentIndex();
    const CustomerOverview& overview = m_details.overview;
    Rows rows;
    if (index < Timeline) {
        const std::array<std::function<Rows()>, 3> makers{[&] { return paymentRows(overview); },
                                                          [&] { return invoiceRows(m_details); },
                                                          [&] { return creditRows(overview); }};
        rows = makers.at(index)();
        m_tables.at(index)->setRows(rows);
    } else if (index < Json) {
        const std::array makers{timelineTab, reasonsTab, featuresTab};
        m_text->setContent(tabHtml(makers.at(index - Timeline)(m_details)));
        m_text->setAccessibleName(m_bar->tabText(index));
    } else {
        m_json->setJson(m_details.json);
    }

    for (int i = 0; i < Timeline; ++i)
        m_tables.at(i)->setVisible(i == index && !rows.isEmpty());
    m_text->setVisible(index >= Timeline && index < Json);
    m_json->setVisible(index == Json);
    m_footnote->setText(rows.isEmpty()
                            ? tr("None yet.")
                            : tr("These are the newest. The Payments and Invoices pages have all of them."));
    m_footnote->setVisible(index < Timeline
                           && (rows.isEmpty() || rows.size() == CustomerOverview::mostPayments));
}

} // namespace billhook::ui
