#include "ui/finance/report_view.h"

#include "ui/finance/chart_view.h"
#include "ui/finance/figure_table.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QScrollBar>

namespace billhook::ui {

ReportView::ReportView()
{
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void ReportView::present(const finance::Report& report)
{
    constexpr int mostRowsAtOnce = 48;
    QJsonObject figures = toJson(report);
    figures.remove(u"at");
    const int place = m_shown.value(u"report") == report.name ? verticalScrollBar()->value() : 0;
    if (std::exchange(m_shown, figures) == figures)
        return;

    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(0, 4, 4, 16);
    column->setSpacing(6);
    if (!report.notes.isEmpty()) {
        QLabel* notes = paragraph(report.notes.join('\n'));
        notes->setObjectName("reportNotes");
        column->addWidget(notes);
        column->addSpacing(4);
    }
    for (const finance::Chart& chart : report.charts) {
        auto* view = new ChartView;
        column->addWidget(plainLabel(chart.title + " · " + chart.currency.toUpper(), "strong"));
        column->addWidget(view);
        view->present(chart);
        connect(view, &ChartView::chosen, this, &ReportView::figureChosen);
    }
    for (const finance::Table& table : report.tables) {
        if (!table.isWorthShowing())
            continue;
        column->addSpacing(4);
        column->addWidget(plainLabel(table.title, "strong"));
        if (table.rows.isEmpty()) {
            column->addWidget(paragraph(tr("There are none.")));
            continue;
        }
        auto* view = new FigureTable(table, report.scope.zone, mostRowsAtOnce);
        column->addWidget(view);
        connect(view, &FigureTable::figureChosen, this, &ReportView::figureChosen);
        connect(view, &FigureTable::objectChosen, this, &ReportView::objectChosen);
    }
    column->addStretch();
    setWidget(body);
    verticalScrollBar()->setValue(place);
}

} // namespace billhook::ui
