#include "ui/finance/business_tiles.h"
#include "ui/pages/pages.h"
#include "ui/shell/session.h"
#include "ui/support/queue_tiles.h"
#include "ui/widgets/card_column.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/tile.h"
#include "workbench/health.h"

#include <QGridLayout>
#include <QLocale>

namespace billhook::ui {
namespace {

class OverviewPage : public Page {
public:
    explicit OverviewPage(Session& session) : Page({"overview", {}, Text::tr("Overview")}), m_session(session)
    {
        auto* grid = new QGridLayout;
        grid->setSpacing(12);
        const auto add = [&](const char* name, const QString& title, const std::function<void()>& open) {
            auto* tile = new Tile(name, title);
            const int place = grid->count();
            grid->addWidget(tile, place / 3, place % 3);
            grid->setColumnStretch(place % 3, 1);
            connect(tile, &QPushButton::clicked, this, open);
            return tile;
        };
        const auto page = [&session](const char* id) {
            return [&session, id] { emit session.pageWanted(id); };
        };
        m_rate = add("rate", Text::tr("Webhooks in the last hour"), page("events"));
        m_latency = add("latency", Text::tr("Time to answer"), page("events"));
        m_failures = add("failures", Text::tr("Failures"), [&session] {
            emit session.rowsWanted("events", {{"status", "failed"}});
        });
        m_signatures = add("signatures", Text::tr("Signature failures"), page("refusals"));
        m_prices = add("unknownPrices", Text::tr("Unknown prices"),
                       [&session] { emit session.findingsWanted(FindingKind::UnknownPrice); });
        m_backlog = add("backlog", Text::tr("Forwarding backlog"), page("forwarding"));

        auto* cards = new CardColumn(this, info().title, 1100);
        auto* queue = new QVBoxLayout;
        queue->addWidget(new QueueTiles(session));
        cards->addSection(Text::tr("Waiting for support"), queue);
        auto* business = new QVBoxLayout;
        business->addWidget(new BusinessTiles(session));
        cards->addSection(Text::tr("Business"), business);
        cards->addSection(Text::tr("Webhook health"), grid);
        grid->addWidget(m_problem, 2, 0, 1, 3);
        // By a timer, since figures also change as time passes, and a flood must not keep the reader busy.
        connect(&m_timer, &QTimer::timeout, this, &OverviewPage::refresh);
    }

protected:
    void showEvent(QShowEvent*) override
    {
        m_timer.start(std::chrono::seconds(1));
        refresh();
    }
    void hideEvent(QHideEvent*) override { m_timer.stop(); }

private:
    void refresh()
    {
        if (m_request.isPending())
            return;
        Engine& engine = m_session.engine();
        const auto measure = [now = engine.realClock()()](store::Database& db) {
            return workbench::webhookHealth(db, now);
        };
        m_request.replaceWith(engine.lister().run(measure), std::bind_front(&OverviewPage::present, this),
                              [this](const QString& cause) {
                                  m_problem->setNotice({Tone::Bad, cause});
                              });
    }

    void present(const workbench::WebhookHealth& health)
    {
        const auto number = [](qint64 count) { return QLocale().toString(count); };
        const store::Traffic& traffic = health.traffic;
        m_problem->setNotice({});
        m_rate->setFigure(number(health.lastHour), Text::tr("%1 in 24 hours").arg(number(traffic.received)));
        if (health.median && health.slowest99)
            m_latency->setFigure(durationText(*health.median),
                                 Text::tr("The median; 99% within %1").arg(durationText(*health.slowest99)));
        else
            m_latency->setFigure("–", Text::tr("None was timed in 24 hours"));
        m_failures->setFigure(number(traffic.failed), Text::tr("Not stored or not applied, in 24 hours"),
                              traffic.failed > 0);
        m_signatures->setFigure(number(traffic.badSignatures) + (traffic.hasMoreRefusals ? "+" : ""),
                                Text::tr("Refused in 24 hours"), traffic.badSignatures > 0);
        m_prices->setFigure(number(health.unknownPrices), Text::tr("Subscriptions on a price with no plan"),
                            health.unknownPrices > 0);
        const QString endpoints = Text::tr("%Ln endpoint(s)", nullptr, static_cast<int>(health.endpoints));
        m_backlog->setFigure(number(health.waiting),
                             health.forwardingProblem.isEmpty() ? endpoints : health.forwardingProblem,
                             !health.forwardingProblem.isEmpty());
    }

    Session& m_session;
    LatestRequest m_request;
    QTimer m_timer;
    Banner* m_problem = new Banner("overviewProblem");
    Tile* m_rate;
    Tile* m_latency;
    Tile* m_failures;
    Tile* m_signatures;
    Tile* m_prices;
    Tile* m_backlog;
};

} // namespace

Page* overviewPage(Session& session)
{
    return new OverviewPage(session);
}

} // namespace billhook::ui
