#include "ui/apps/product_rows.h"

#include "billing/words/words.h"
#include "ui/apps/rows_editor.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/forms.h"

#include <QCheckBox>
#include <QGridLayout>

namespace billhook::ui {
namespace {

QString pricesText(const OpenProduct& open)
{
    constexpr qsizetype mostShown = 3;
    QStringList rates;
    for (const Price& price : open.prices.mid(0, mostShown)) {
        const QString rate = rateText(price, Text::tr("By usage or in tiers"));
        rates << (price.isOneTime() ? Text::tr("%1 once").arg(rate) : rate);
    }
    rates.removeDuplicates();
    if (open.prices.size() > mostShown)
        rates << Text::tr("%1 more").arg(open.prices.size() - mostShown);
    return rates.join("  ·  ");
}

} // namespace

ProductRows::ProductRows(const AccountSurvey& survey, QList<ProductChoice> choices)
    : m_survey(survey), m_choices(std::move(choices))
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(8);
    grid->addWidget(plainLabel(tr("Product"), "muted"), 0, 1);
    grid->addWidget(plainLabel(tr("Paying customers"), "muted"), 0, 2, Qt::AlignRight);
    grid->setColumnMinimumWidth(3, 8);
    grid->addWidget(plainLabel(tr("App"), "muted"), 0, 4);
    grid->addWidget(plainLabel(tr("Tier"), "muted"), 0, 5);
    grid->setColumnStretch(1, 2);
    grid->setColumnStretch(4, 1);
    grid->setColumnStretch(5, 1);
    for (qsizetype index = 0; index < m_choices.size(); ++index) {
        addRow(*grid, index);
        showRow(index);
    }
    setFocusProxy(m_rows.first().givesTier);
}

void ProductRows::addRow(QGridLayout& grid, qsizetype index)
{
    const QString prefix = QString("product-%1-").arg(index);
    const Row row{new QCheckBox,
                  new ElidedLabel,
                  new ElidedLabel("muted"),
                  plainLabel({}),
                  textField(prefix + "app", {}, {}),
                  textField(prefix + "tier", {}, tr("No tier"))};
    m_rows << row;
    row.givesTier->setObjectName(prefix + "gives");
    row.name->setObjectName(prefix + "name");
    row.customers->setObjectName(prefix + "customers");
    QToolButton* up = rowButton("up", tr("Move up"), prefix + "up");
    QToolButton* down = rowButton("down", tr("Move down"), prefix + "down");
    up->setEnabled(index > 0);
    down->setEnabled(index + 1 < m_choices.size());

    auto* about = new QVBoxLayout;
    about->setSpacing(0);
    about->addWidget(row.name);
    about->addWidget(row.prices);
    const int line = static_cast<int>(index) + 1;
    grid.addWidget(row.givesTier, line, 0);
    grid.addLayout(about, line, 1);
    grid.addWidget(row.customers, line, 2, Qt::AlignRight);
    grid.addWidget(row.app, line, 4);
    grid.addWidget(row.tier, line, 5);
    grid.addWidget(up, line, 6);
    grid.addWidget(down, line, 7);

    connect(row.givesTier, &QCheckBox::clicked, this, [this, index](bool gives) {
        m_choices[index].givesTier = gives;
        showRow(index);
        emit edited();
    });
    for (const auto& [field, name] :
         {std::pair(row.app, &ProductChoice::app), std::pair(row.tier, &ProductChoice::tier)})
        connect(field, &QLineEdit::textEdited, this, [this, index, part = name](const QString& text) {
            m_choices[index].*part = text;
            emit edited();
        });
    connect(up, &QToolButton::clicked, this, [this, index] { swapWithNext(index - 1); });
    connect(down, &QToolButton::clicked, this, [this, index] { swapWithNext(index); });
}

void ProductRows::showRow(qsizetype index)
{
    const ProductChoice& choice = m_choices.at(index);
    const OpenProduct& open = *m_survey.product(choice.productId);
    const Row& row = m_rows.at(index);
    row.givesTier->setChecked(choice.givesTier);
    row.givesTier->setAccessibleName(tr("%1 gives a tier").arg(open.product.name));
    row.name->setLine(open.product.name);
    row.prices->setLine(pricesText(open));
    row.customers->setText(QLocale().toString(open.customers));
    row.app->setAccessibleName(tr("App of %1").arg(open.product.name));
    row.tier->setAccessibleName(tr("Tier of %1").arg(open.product.name));
    for (const auto& [field, text] : {std::pair(row.app, choice.app), std::pair(row.tier, choice.tier)}) {
        field->setText(choice.givesTier ? text : QString());
        field->setCursorPosition(0);
        field->setEnabled(choice.givesTier);
    }
}

void ProductRows::swapWithNext(qsizetype index)
{
    m_choices.swapItemsAt(index, index + 1);
    showRow(index);
    showRow(index + 1);
    emit edited();
}

} // namespace billhook::ui
