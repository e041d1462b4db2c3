#include "ui/tables/filter_pills.h"

#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

namespace billhook::ui {

FilterPills::FilterPills(TableFilter& filter) : m_filter(filter)
{
    hide();
    connect(&filter, &TableFilter::changed, this, &FilterPills::present);
}

void FilterPills::present()
{
    constexpr int widestText = 360;
    const FilterTerms terms = m_filter.termsWithNoControl();
    if (std::exchange(m_shown, terms) == terms)
        return;
    // One of them may be in the middle of its click.
    for (QPushButton* old : findChildren<QPushButton*>()) {
        old->hide();
        old->deleteLater();
    }
    QList<QWidget*> pills;
    for (auto term = terms.begin(); term != terms.end(); ++term) {
        QString text = fontMetrics().elidedText(termText(term.key(), *term), Qt::ElideRight, widestText);
        QPushButton* pill = pushButton(text.replace('&', "&&"), "term-" + term.key());
        pill->setCheckable(true);
        pill->setChecked(true);
        pill->setIcon(themedIcon("close"));
        pill->setToolTip(Text::tr("Take this filter off"));
        connect(pill, &QPushButton::clicked, this,
                [this, name = term.key()] { m_filter.replaceTerm(name, {}); });
        pills << pill;
    }
    delete layout();
    setLayout(rowOf(pills));
    layout()->setSpacing(6);
    setVisible(!pills.isEmpty());
}

} // namespace billhook::ui
