#include "billing/setup/access_setup.h"

#include "base/error.h"

#include <QRegularExpression>

namespace billhook {
namespace {

/// `Pro (billed yearly)` and `Pro Monthly` are one tier.
QString tierNameOf(const Product& product)
{
    static const QRegularExpression interval(
        R"(\b(billed\s+|per\s+)?(monthly|month|yearly|year|annually|annual|quarterly|weekly|lifetime)\b)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression leftOver(R"(\(\s*\)|\[\s*\]|^[\s\-–—:,/|]+|[\s\-–—:,/|]+$)");
    const QString name =
        QString(product.name).remove(interval).remove(leftOver).remove(leftOver).simplified();
    return name.isEmpty() ? product.name : name;
}

bool isLikelyPlan(const OpenProduct& open)
{
    const bool recurs = !std::ranges::all_of(open.prices, &Price::isOneTime);
    return !open.product.tier.isEmpty()
           || (!open.isAddOn && (recurs || open.product.name.contains(u"lifetime", Qt::CaseInsensitive)));
}

/// `Notes Basic`, `Notes Pro`, `Trips Basic` and `Trips Pro` are two apps. `Pro` and `Pro Plus` are one.
void groupByFirstWord(QList<ProductChoice>& products)
{
    const auto firstWord = [](const ProductChoice& choice) { return choice.tier.section(' ', 0, 0); };
    QHash<QString, QSet<QString>> restsByWord;
    for (const ProductChoice& choice : std::as_const(products)) {
        if (choice.givesTier && choice.app.isEmpty())
            restsByWord[firstWord(choice)] << choice.tier.section(' ', 1);
    }
    restsByWord.removeIf(
        [](const auto& word) { return word.value().size() < 2 || word.value().contains(""); });
    if (restsByWord.size() < 2)
        return;
    for (ProductChoice& choice : products) {
        if (choice.app.isEmpty() && restsByWord.contains(firstWord(choice))) {
            choice.app = firstWord(choice);
            choice.tier = choice.tier.section(' ', 1);
        }
    }
}

/// Products that name the same tier in their metadata share the first one's name.
void joinLabelledTiers(QList<ProductChoice>& products, const AccountSurvey& survey)
{
    QHash<std::pair<QString, QString>, QString> names;
    for (ProductChoice& choice : products) {
        if (const std::pair label(choice.app, survey.product(choice.productId)->product.tier);
            !label.second.isEmpty())
            choice.tier = names[label] = names.value(label, choice.tier);
    }
}

} // namespace

AccessSetup proposeSetup(const AccountSurvey& survey)
{
    AccessSetup setup;
    for (const OpenProduct& open : survey.products)
        setup.products << ProductChoice{open.product.id, isLikelyPlan(open), open.product.appId,
                                        tierNameOf(open.product)};
    groupByFirstWord(setup.products);
    joinLabelledTiers(setup.products, survey);

    const QString accountName = survey.accountName.isEmpty() ? Text::tr("My app") : survey.accountName;
    for (ProductChoice& choice : setup.products) {
        if (choice.app.isEmpty())
            choice.app = survey.apps.size() == 1 ? survey.apps.first().name : accountName;
    }
    std::ranges::stable_sort(setup.products, {}, [](const ProductChoice& choice) {
        return std::pair(!choice.givesTier, choice.app.toCaseFolded());
    });
    return setup;
}

} // namespace billhook
