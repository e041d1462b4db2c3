#include "ui/finance/chart_view.h"

#include "ui/theme/colors.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QPainter>
#include <QStackedBarSeries>
#include <QToolTip>

#include <cmath>

namespace billhook::ui {
namespace {

/// Gains are cool and losses warm, in the order of the movements and of a failed payment's fates.
QColor seriesColor(const finance::Chart& chart, qsizetype series)
{
    const QList<QRgb> movements{0x2f62e6, 0x7ea3f5, 0xe9a23b, 0xd64545, 0x2fa36b};
    const QList<QRgb> fates{0x2fa36b, 0xe9a23b, 0xd64545};
    return {(chart.series.size() == fates.size() ? fates : movements).value(series)};
}

/// 1, 2 or 5 times a power of ten, so that about four of them cover the range.
qint64 tickFor(qint64 range)
{
    for (qint64 power = 1; power < std::numeric_limits<qint64>::max() / 100; power *= 10) {
        for (const qint64 step : {power, 2 * power, 5 * power}) {
            if (step * 5 >= range)
                return step;
        }
    }
    return range;
}

std::pair<qint64, qint64> rangeOf(const finance::Chart& chart)
{
    qint64 least = 0;
    qint64 most = 1;
    for (qsizetype point = 0; point < chart.labels.size(); ++point) {
        qint64 below = 0;
        qint64 above = 0;
        for (const finance::Chart::Series& series : chart.series) {
            const qint64 amount = amountIn(series.figures[point]);
            qint64& side = amount < 0 ? below : above;
            side = amount + (chart.kind == finance::Chart::Kind::Stacked ? side : 0);
            least = std::min(least, side);
            most = std::max(most, side);
        }
    }
    return {least, most};
}

} // namespace

ChartView::ChartView()
{
    setObjectName("chart");
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setFixedHeight(250);
    chart()->setBackgroundVisible(false);
    chart()->setMargins({0, 12, 8, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setAlignment(Qt::AlignBottom);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeCircle);
    hide();
}

void ChartView::present(const finance::Chart& chart)
{
    m_chart = chart;
    setAccessibleName(chart.title);
    setVisible(!chart.series.isEmpty());
    rebuild();
}

void ChartView::changeEvent(QEvent* event)
{
    QChartView::changeEvent(event);
    if (event->type() == QEvent::StyleChange && m_builtDark != isDark())
        rebuild();
}

void ChartView::rebuild()
{
    m_builtDark = isDark();
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    if (m_chart.series.isEmpty())
        return;
    QAbstractSeries* series = m_chart.kind == finance::Chart::Kind::Line ? lineSeries() : barSeries();
    chart()->addSeries(series);
    addAxes(series);
    chart()->legend()->setVisible(m_chart.series.size() > 1);
    chart()->legend()->setLabelColor(color(Token::Muted));
    chart()->legend()->setFont(font());
}

QAbstractSeries* ChartView::lineSeries()
{
    auto* line = new QLineSeries;
    for (const finance::Figure& figure : std::as_const(m_chart.series.first().figures))
        line->append(line->count(), double(amountIn(figure)));
    line->setPen(QPen(color(Token::Primary), 2.5));
    line->setPointsVisible();
    line->setMarkerSize(4);
    connect(line, &QLineSeries::clicked, this, [this](QPointF at) { choose(0, std::lround(at.x())); });
    connect(line, &QLineSeries::hovered, this,
            [this](QPointF at, bool isOver) { hint(isOver, 0, std::lround(at.x())); });
    return line;
}

QAbstractSeries* ChartView::barSeries()
{
    QAbstractBarSeries* bars = nullptr;
    if (m_chart.kind == finance::Chart::Kind::Stacked)
        bars = new QStackedBarSeries;
    else
        bars = new QBarSeries;
    for (qsizetype i = 0; i < m_chart.series.size(); ++i) {
        // Qt Charts reads its labels as HTML.
        auto* set = new QBarSet(m_chart.series[i].name.toHtmlEscaped());
        for (const finance::Figure& figure : std::as_const(m_chart.series[i].figures))
            set->append(double(amountIn(figure)));
        set->setColor(seriesColor(m_chart, i));
        set->setPen(Qt::NoPen);
        connect(set, &QBarSet::clicked, this, [this, i](int point) { choose(i, point); });
        connect(set, &QBarSet::hovered, this, [this, i](bool isOver, int point) { hint(isOver, i, point); });
        bars->append(set);
    }
    bars->setBarWidth(0.6);
    return bars;
}

void ChartView::addAxes(QAbstractSeries* series)
{
    auto* across = new QBarCategoryAxis;
    for (const QString& label : std::as_const(m_chart.labels)) {
        // It drops a label that it already has.
        QString shown = label.left(40).toHtmlEscaped();
        while (across->categories().contains(shown))
            shown += ' ';
        across->append(shown);
    }
    across->setGridLineVisible(false);

    const auto [least, most] = rangeOf(m_chart);
    const qint64 tick = tickFor(most - least);
    const qint64 bottom = -((tick - 1 - least) / tick) * tick;
    const qint64 top = (most / tick + 1) * tick;
    auto* up = new QCategoryAxis;
    up->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    up->setRange(double(bottom), double(top));
    up->setStartValue(double(bottom));
    for (qint64 amount = bottom; amount <= top; amount += tick)
        up->append(moneyText({amount, m_chart.currency}).toHtmlEscaped(), double(amount));

    QFont small = font();
    small.setPixelSize(11);
    for (QAbstractAxis* axis : std::initializer_list<QAbstractAxis*>{across, up}) {
        axis->setLabelsFont(small);
        axis->setLabelsColor(color(Token::Muted));
        axis->setGridLineColor(color(Token::Line));
        axis->setLineVisible(false);
        chart()->addAxis(axis, axis == up ? Qt::AlignLeft : Qt::AlignBottom);
        series->attachAxis(axis);
    }
    up->setRange(double(bottom), double(top));
    up->setTruncateLabels(false);
}

void ChartView::choose(qsizetype series, qsizetype point)
{
    const finance::Chart::Series chosenSeries = m_chart.series.value(series);
    emit chosen(chosenSeries.name + ", " + m_chart.labels.value(point), chosenSeries.figures.value(point));
}

void ChartView::hint(bool isOver, qsizetype series, qsizetype point)
{
    const finance::Chart::Series over = m_chart.series.value(series);
    const QString text = over.name + ", " + m_chart.labels.value(point) + ": "
                         + over.figures.value(point).text(QTimeZone::utc());
    viewport()->setCursor(isOver ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(QCursor::pos(), isOver ? plainTip(text) : QString(), this);
}

} // namespace billhook::ui
