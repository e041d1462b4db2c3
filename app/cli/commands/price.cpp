#include "selling/price.h"
#include "app/cli/commands/commands.h"
#include "base/json.h"
#include "billing/words/words.h"

namespace billhook::cli {
namespace {

QString amountOf(const PriceQuote& quote)
{
    if (!quote.price)
        return Text::tr("Stripe has not sent this price yet");
    return rateText(*quote.price);
}

void printQuote(const PriceQuote& quote)
{
    printLine(quote.priceId);
    printFacts({{Text::tr("Product"), quote.productName},
                {Text::tr("Amount"), amountOf(quote)},
                {Text::tr("Tier"), quote.tier},
                {Text::tr("Rate"), quote.isFounder ? Text::tr("Founder") : Text::tr("Standard")},
                {Text::tr("Founder code"),
                 quote.founderCode == FounderCode::None ? QString() : nameOf(quote.founderCode)},
                {Text::tr("Spots left"), plainText(orNull(quote.spotsRemaining))}});
}

Exit runPrice(Invocation& call)
{
    const Instant at = call.at();
    call.refreshSummaries(); // spots are counted from the customer summaries
    const PriceQuote quote = call.read([&](store::Database& db) {
        return quotePrice(db, {call.text("--app"), call.text("--user")},
                          {call.text("--plan"), call.text("--founder-code")}, at);
    });
    if (call.wantsJson())
        printJson(toJson(quote));
    else
        printQuote(quote);
    return Exit::Done;
}

} // namespace

Command priceCommand()
{
    return {"price",
            Text::tr("Look up the price of a plan"),
            {{"--app ID", Text::tr("The app"), Option::Required},
             {"--plan ID", Text::tr("A plan of the app, or one of its price ids"), Option::Required},
             {"--founder-code CODE", Text::tr("The code that the buyer typed")},
             {"--user ID", Text::tr("The buyer, who keeps the founder rate if they have it")},
             atOption()},
            runPrice};
}

} // namespace billhook::cli
