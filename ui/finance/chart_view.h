#pragma once

#include "finance/figures.h"

#include <QChartView>

namespace billhook::ui {

/// Draws a report's chart in the theme's colours. Its points and bars can be clicked.
class ChartView : public QChartView {
    Q_OBJECT
public:
    ChartView();

    /// The view is hidden if the chart has no series.
    void present(const finance::Chart& chart);

signals:
    void chosen(const QString& title, const billhook::finance::Figure& figure);

protected:
    void changeEvent(QEvent* event) override;

private:
    void rebuild();
    QAbstractSeries* lineSeries();
    QAbstractSeries* barSeries();
    void addAxes(QAbstractSeries* series);
    void choose(qsizetype series, qsizetype point);
    void hint(bool isOver, qsizetype series, qsizetype point);

    finance::Chart m_chart;
    bool m_builtDark = false;
};

} // namespace billhook::ui
