#pragma once

#include "fixes/offers.h"

#include <QWidget>

namespace billhook::ui {

class ElidedLabel;
class FixMenus;
class Pill;
class RichText;
class Session;

/// Who the customer is, and all that can be done for them.
class CustomerHeading : public QWidget {
    Q_OBJECT

public:
    explicit CustomerHeading(Session& session);

    void present(const ObjectDetails& details, const Offers& offers);
    /// Stripe's preview, so that a reply gives the amount that the page shows.
    void setNextInvoice(const std::optional<NextInvoice>& next) { m_details.overview.nextInvoice = next; }

private:
    void copyReply();

    Session& m_session;
    ObjectDetails m_details;
    ElidedLabel* m_name;
    Pill* m_badge;
    RichText* m_subtitle;
    FixMenus* m_menus;
    QAction* m_openInStripe;
};

} // namespace billhook::ui
