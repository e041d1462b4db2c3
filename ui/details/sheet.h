#pragma once

#include "queries/overview_words.h"
#include "ui/theme/tones.h"
#include "ui/widgets/banner.h"

// What a detail pane shows, as plain values. Each kind of object just fills in a Sheet.
namespace billhook::ui {

struct Fact {
    QString label{};
    QString text{};   ///< A fact with no text is left out.
    QString linkId{}; ///< What the text opens, if anything.
    Badge badge{};
};

struct Item {
    QString text{}; ///< Ids in it become links.
    QString detail{};
    QString aside{};
    std::optional<Tone> dot{};
    QString linkId{}; ///< What the detail opens, if anything.
    QString asideLinkId{};
    QString code{}; ///< Shown as it is, line by line.
    bool isSum = false;
};

struct Tab {
    QString title{};
    QList<Item> items{};
    QString whenEmpty{};
    QString footnote{};
};

struct Sheet {
    QString title{};
    Badge badge{};
    QString subtitle{}; ///< Shown after the id.
    Notice attention{};
    Notice answer{};
    QList<Fact> facts{};
    QList<Tab> tabs{};
};

Sheet sheetOf(const ObjectDetails& details);

Sheet customerSheet(const ObjectDetails& details);
Sheet subscriptionSheet(const ObjectDetails& details, const SubscriptionState& held);
Sheet paymentSheet(const ObjectDetails& details, const store::PaymentRow& payment);
Sheet disputeSheet(const ObjectDetails& details, const store::DisputeRow& dispute);
Sheet invoiceSheet(const ObjectDetails& details, const Invoice& invoice);
Sheet actionSheet(const ObjectDetails& details, const AuditEntry& action);
Sheet eventSheet(const ObjectDetails& details, const EventDetail& event);

Sheet refusalSheet(const Refusal& refusal);

// Parts that several sheets have.
Fact customerFact(const ObjectDetails& details);
Fact dayFact(const QString& label, MaybeInstant at);
Tab timelineTab(const ObjectDetails& details);
Tab invoicesTab(const ObjectDetails& details);
QList<Item> sentenceItems(const QStringList& sentences);
Badge invoiceBadge(const Invoice& invoice, const CustomerOverview& overview);
Notice noticeOf(const Attention& attention);
Notice noticeOf(const QList<Finding>& findings);
/// What is scheduled for the plan, and its discounts.
QList<Fact> planFacts(const RunningPlan& plan, const ObjectDetails& details);
/// `Monthly`
QString planName(const SubscriptionState& held, const Apps& apps);
/// `Monthly, $2.99 a month`
QString planText(const SubscriptionState& held, const Apps& apps);

// Parts that a customer's pane and page both have.

Badge customerBadge(const ObjectDetails& details);
/// `user u_1`. Empty where no user is expected.
QString userText(const ObjectDetails& details);
/// Their credit, what the apps say of them, and the customers that are the same person.
QList<Fact> accountFacts(const ObjectDetails& details);
Tab reasonsTab(const ObjectDetails& details);
Tab featuresTab(const ObjectDetails& details);
Tab notesTab(const ObjectDetails& details);

} // namespace billhook::ui
