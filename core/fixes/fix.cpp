#include "fixes/fix.h"

namespace billhook {
namespace {

QString obstacleOfTarget(Target target, const Subject& subject)
{
    switch (target) {
    case Target::Customer:
        return subject.customer.id.isEmpty() ? Text::tr("There is no customer %1.").arg(subject.id)
                                             : QString();
    case Target::User:
        if (subject.catalog.apps.isEmpty())
            return obstacleOfNoApps(subject);
        if (!subject.owner.userId.isEmpty())
            return subject.app() ? QString() : Text::tr("This customer belongs to no app.");
        return subject.customer.id.isEmpty()
                   ? Text::tr("There is no customer %1. To name a user instead, add --app.").arg(subject.id)
                   : Text::tr("This customer belongs to no user. Link it first.");
    case Target::Subscription:
        if (!subject.held)
            return subject.id == subject.customer.id
                       ? Text::tr("This customer has no running subscription.")
                       : Text::tr("There is no subscription %1.").arg(subject.id);
        return subject.held->isOver() ? Text::tr("The subscription has ended.") : QString();
    case Target::Invoice:
        if (subject.as<Invoice>())
            return {};
        return subject.id == subject.customer.id ? Text::tr("It takes one of the customer's invoices.")
                                                 : Text::tr("There is no invoice %1.").arg(subject.id);
    case Target::Anything:
        break;
    }
    return {};
}

Choices appChoices(store::Database&, const Subject& subject)
{
    Choices choices;
    for (const App& app : subject.catalog.apps) {
        if (subject.appIds.isEmpty() || subject.appIds.contains(app.id))
            choices.insert(app.id == subject.owner.appId ? 0 : choices.size(), Choice{app.id, app.name});
    }
    return choices;
}

} // namespace

const QList<Fix>& allFixes()
{
    return inThisLanguage([] {
        return planFixes() + itemFixes() + dealFixes() + newDiscountFixes() + discountFixes()
               + billingDateFixes() + cancellationFixes() + pauseFixes() + invoiceFixes() + refundFixes()
               + creditFixes() + chargeFixes() + emailFixes() + disputeFixes() + customerFixes()
               + accessFixes() + linkFixes() + mirrorFixes() + rowFixes() + findingFixes() + purgeFixes()
               + migrationFixes();
    });
}

const Fix& fixNamed(const QString& name)
{
    const auto found = std::ranges::find(allFixes(), name, &Fix::name);
    if (found == allFixes().end())
        throw Error(Text::tr("There is no fix named %1.").arg(name));
    return *found;
}

QString obstacleTo(const Fix& fix, const Subject& subject)
{
    const bool takesCustomer = fix.worksWithoutApps && subject.catalog.apps.isEmpty();
    QString obstacle = obstacleOfTarget(takesCustomer ? Target::Customer : fix.target, subject);
    return obstacle.isEmpty() && fix.obstacle ? fix.obstacle(subject) : obstacle;
}

QString obstacleOfNoApps(const Subject& subject)
{
    return subject.catalog.apps.isEmpty()
               ? Text::tr("This needs an app's users and tiers, and the workspace has no apps. Set one up in "
                          "Apps and prices.")
               : QString();
}

FixOption appOption()
{
    return {"app", Text::tr("App"), FixOption::Type::OneOf, FixOption::Optional, appChoices};
}

} // namespace billhook
