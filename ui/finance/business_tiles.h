#pragma once

#include "finance/summary.h"
#include "ui/shell/session.h"

#include <QJsonArray>
#include <QLabel>
#include <QWidget>

namespace billhook::ui {

class ChartView;
class Tile;

/// The Overview's figures about money, each of which leads to its page.
class BusinessTiles : public QWidget {
    Q_OBJECT
public:
    explicit BusinessTiles(Session& session);

protected:
    void showEvent(QShowEvent*) override { load(); }

private:
    void load();
    void present(const finance::Summary& summary);

    Session& m_session;
    LatestRequest m_request;
    QTimer m_pause;
    QJsonArray m_trendShown;
    Tile* m_mrr;
    Tile* m_subscribers;
    Tile* m_churn;
    Tile* m_arrears;
    QLabel* m_trendTitle;
    ChartView* m_trend;
    Banner* m_problem = new Banner("businessProblem");
};

} // namespace billhook::ui
