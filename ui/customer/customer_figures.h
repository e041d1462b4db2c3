#pragma once

#include "queries/object_details.h"
#include "runtime/threads/progress.h"
#include "runtime/threads/when_done.h"

#include <QFrame>

class QLabel;

namespace billhook::ui {

class RichText;
class Session;

/// The four answers that most tickets need: the plan, the next invoice, the card, and what was paid.
class CustomerFigures : public QFrame {
    Q_OBJECT

public:
    explicit CustomerFigures(Session& session);
    ~CustomerFigures() override;
    Q_DISABLE_COPY_MOVE(CustomerFigures)

    void present(const ObjectDetails& details);

signals:
    void nextInvoiceChanged(const std::optional<billhook::NextInvoice>& next);

private:
    struct Figure {
        QLabel* value = nullptr;
        RichText* remark = nullptr;

        void show(const QString& text, const QString& remarkText, bool isWarning = false) const;
    };
    /// All that the mirror knows of what decides the next invoice.
    using Basis = std::tuple<std::optional<Customer>, QList<Subscription>, std::optional<NextInvoice>>;

    Figure addFigure(const QString& name, const QString& title);
    void showPlan(const ObjectDetails& details);
    void showCard(const ObjectDetails& details);
    void showNextInvoice(const std::optional<NextInvoice>& next, const QString& whyEstimated);
    void askStripe(const CustomerOverview& overview);
    void stopAsking();

    Session& m_session;
    Figure m_plan;
    Figure m_nextInvoice;
    Figure m_card;
    Figure m_netPaid;

    std::optional<Basis> m_basis;
    std::optional<NextInvoice> m_shown;
    std::shared_ptr<TaskProgress> m_task;
    LatestRequest m_preview;
};

} // namespace billhook::ui
