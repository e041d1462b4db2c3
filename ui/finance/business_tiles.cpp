#include "ui/finance/business_tiles.h"

#include "ui/finance/chart_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/tile.h"

#include <QBoxLayout>
#include <QJsonArray>
#include <QLocale>

namespace billhook::ui {
namespace {

/// Currencies are never added up, so the others stand below the first.
QString othersIn(const QList<Money>& amounts)
{
    QStringList texts;
    for (const Money& amount : amounts.mid(1))
        texts << "+ " + moneyText(amount);
    return texts.join("  ");
}

} // namespace

BusinessTiles::BusinessTiles(Session& session)
    : m_session(session),
      m_mrr(new Tile("mrr", tr("MRR"))),
      m_subscribers(new Tile("subscribers", tr("Subscribers"))),
      m_churn(new Tile("churn", tr("Customer churn"))),
      m_arrears(new Tile("arrears", tr("Past due"))),
      m_trendTitle(plainLabel({}, "strong")),
      m_trend(new ChartView)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    for (Tile* tile : {m_mrr, m_subscribers, m_churn, m_arrears})
        row->addWidget(tile, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_problem);
    column->addLayout(row);
    column->addSpacing(8);
    column->addWidget(m_trendTitle);
    column->addWidget(m_trend);
    m_trend->setFixedHeight(220);

    const auto leadTo = [&](const Tile* tile, const char* report) {
        connect(tile, &QPushButton::clicked, &session,
                [&session, report] { emit session.reportWanted(report); });
    };
    leadTo(m_mrr, "mrr");
    leadTo(m_churn, "movements");
    leadTo(m_arrears, "aging");
    connect(m_subscribers, &QPushButton::clicked, &session,
            [&session] { emit session.pageWanted("subscriptions"); });
    connect(m_trend, &ChartView::chosen, &session, &Session::figureWanted);

    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &BusinessTiles::load);
    connect(&session.engine(), &Engine::changed, this, [this] {
        if (!m_pause.isActive() && isVisible())
            m_pause.start(std::chrono::seconds(2));
    });
}

void BusinessTiles::load()
{
    if (m_request.isPending())
        return m_pause.start(std::chrono::seconds(2));
    const auto work = [scope = finance::Scope{m_session.engine().now(), m_session.timeZone()}](
                          store::Database& db) { return finance::summarize(db, scope); };
    m_request.replaceWith(m_session.engine().lister().run(work),
                          std::bind_front(&BusinessTiles::present, this), [this](const QString& cause) {
                              m_problem->setNotice({Tone::Bad, cause});
                          });
}

void BusinessTiles::present(const finance::Summary& summary)
{
    const QLocale locale;
    const QString gain =
        tr("%1%2 this month").arg(summary.gain.minor > 0 ? "+" : "", moneyText(summary.gain));
    m_problem->setNotice({});
    if (summary.mrr.isEmpty())
        m_mrr->setFigure("–", tr("No subscription yet"));
    else
        m_mrr->setFigure(moneyText(summary.mrr.first()),
                         summary.mrr.size() > 1 ? othersIn(summary.mrr) : gain);
    m_subscribers->setFigure(locale.toString(summary.subscribers),
                             tr("%Ln subscription(s)", nullptr, static_cast<int>(summary.subscriptions)));
    const QString churn = summary.churn.text(m_session.timeZone());
    m_churn->setFigure(churn.isEmpty() ? "–" : churn,
                       summary.mrr.size() > 1 ? summary.churnMonth + ", " + summary.gain.currency.toUpper()
                                              : summary.churnMonth);
    m_arrears->setFigure(summary.overdue.isEmpty() ? "–" : moneyText(summary.overdue.first()),
                         summary.overdue.size() > 1 ? othersIn(summary.overdue)
                                                    : tr("A day or more past due"));

    m_trendTitle->setText(summary.trend.title + " · " + summary.trend.currency.toUpper());
    m_trendTitle->setHidden(summary.trend.series.isEmpty());
    // Drawing it again would take away the tooltip under the pointer.
    QJsonArray points = QJsonArray::fromStringList(summary.trend.labels);
    for (const finance::Figure& figure : summary.trend.series.value(0).figures)
        points << figure.json();
    if (std::exchange(m_trendShown, points) != points)
        m_trend->present(summary.trend);
}

} // namespace billhook::ui
