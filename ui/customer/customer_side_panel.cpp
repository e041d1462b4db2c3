#include "ui/customer/customer_side_panel.h"

#include "billing/words/payment_words.h"
#include "ui/details/sheet_html.h"
#include "ui/fixes/fix_dialog.h"
#include "ui/shell/session.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QPushButton>

namespace billhook::ui {
namespace {

constexpr qsizetype mostLately = 5;
constexpr int factLabelWidth = 88;

Badge verificationBadge(const TaxId& taxId)
{
    if (taxId.verification == u"verified")
        return {Text::tr("Verified"), Tone::Good};
    return taxId.verification == u"unverified" ? Badge{Text::tr("Not valid"), Tone::Bad} : Badge();
}

QList<Fact> particularsOfCustomer(const ObjectDetails& details)
{
    const Customer customer = details.overview.customer.value_or(Customer());
    QList<Fact> facts{{Text::tr("Name"), details.customer.name},
                      {Text::tr("Email"), details.customer.email},
                      {Text::tr("Address"), addressLines(customer.address).join('\n')}};
    for (const TaxId& taxId : details.overview.taxIds)
        facts << Fact{taxIdTitle(taxId.type), taxId.value, {}, verificationBadge(taxId)};
    return facts + accountFacts(details);
}

/// What only repeats the routine of billing would crowd out what someone did.
Tab latelyOf(const ObjectDetails& details)
{
    Tab tab = timelineTab(details);
    tab.items.removeIf([](const Item& item) { return item.dot == Tone::Neutral; });
    tab.items = tab.items.mid(0, mostLately);
    tab.footnote.clear();
    return tab;
}

} // namespace

CustomerSidePanel::CustomerSidePanel(Session& session)
    : m_session(session),
      m_facts(new RichText("customerDetails")),
      m_notes(new RichText("customerNotes")),
      m_lately(new RichText("lately"))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(6);
    offerOnClick(addSection(tr("Details"), tr("Edit…"), m_facts), "edit-customer");
    offerOnClick(addSection(tr("Notes"), tr("Add…"), m_notes), "note");
    connect(addSection(tr("Lately"), tr("All"), m_lately), &QPushButton::clicked, this,
            &CustomerSidePanel::timelineWanted);
    column->addStretch();
}

QPushButton* CustomerSidePanel::addSection(const QString& title, const QString& action, RichText* text)
{
    QPushButton* button = pushButton(action, text->objectName() + "Action", "link");
    button->setAccessibleDescription(title);
    text->setAccessibleName(title);
    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel(title, "strong"), 1);
    heading->addWidget(button);

    auto* column = static_cast<QBoxLayout*>(layout());
    column->addLayout(heading);
    column->addWidget(text);
    column->addSpacing(6);
    return button;
}

void CustomerSidePanel::offerOnClick(QPushButton* button, const QString& fixName)
{
    button->setEnabled(!m_session.isReadOnly());
    connect(button, &QPushButton::clicked, this, [this, fixName] {
        offerFixes(this, m_session, {FixRequest{fixName, m_customerId}});
    });
}

void CustomerSidePanel::present(const ObjectDetails& details)
{
    m_customerId = details.id;
    m_facts->setContent(factsHtml(particularsOfCustomer(details), factLabelWidth));
    m_notes->setContent(tabHtml(notesTab(details)));
    m_lately->setContent(tabHtml(latelyOf(details)));
}

} // namespace billhook::ui
