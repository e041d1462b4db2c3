#pragma once

#include "queries/object_details.h"
#include "ui/theme/tones.h"

#include <QWidget>

class QBoxLayout;

namespace billhook::ui {

class Session;

/// A card for each subscription that has not ended, with what is scheduled and what is taken off.
class PlanCards : public QWidget {
    Q_OBJECT

public:
    explicit PlanCards(Session& session);

    void present(const ObjectDetails& details);

signals:
    void idActivated(const QString& id);
    void whyWanted();

private:
    struct Line {
        QString text{};
        QString action{}; ///< The text of the button that offers `fix`.
        FixRequest fix{};

        bool operator==(const Line&) const = default;
    };
    struct Content {
        QString subscriptionId{};
        QString title{};
        Badge badge{};
        QString renewal{};
        QList<Line> lines{};

        bool operator==(const Content&) const = default;
    };

    static Content contentOf(const RunningPlan& plan, const ObjectDetails& details);
    QWidget* buildCard(const Content& content);
    void addFixButton(QBoxLayout& row, const QString& text, const FixRequest& fix);

    Session& m_session;
    QList<Content> m_contents;
    QList<QWidget*> m_cards;
};

} // namespace billhook::ui
