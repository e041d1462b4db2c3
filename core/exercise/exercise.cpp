#include "exercise/exercise.h"

#include "exercise/stories.h"
#include "fixes/unknown_outcomes.h"
#include "runtime/keyring.h"
#include "store/settings.h"
#include "sync/stripe_link.h"

#include <QTemporaryDir>

namespace billhook::exercise {
namespace {

void requireTestMode(const Workspace& workspace, const Secret& key)
{
    if (workspace.mode() == Mode::Live
        || (!key.value.isEmpty() && stripe::modeOfKey(key.value) == Mode::Live))
        throw Error(
            Text::tr("The exercise charges and refunds, so it runs only in test mode. Use a test mode "
                     "workspace and its key. Nothing was sent."));
}

/// Returns false if nothing more can be done. A story that merely fails leaves the others to be tried.
bool attempt(const QString& story, Report& report, const std::function<void()>& work)
{
    try {
        work();
    } catch (const stripe::Cancelled&) {
        report.wasStopped = true;
        return false;
    } catch (const StepFailed& failed) {
        report.steps << failed.step;
        return !failed.stopsEverything;
    } catch (const Error& error) {
        report.steps << Step{.story = story, .grade = Grade::Failed, .summary = error.message()};
        return !stopsEverything(error) && !story.isEmpty();
    }
    return true;
}

void play(const Story& story, JobContext& context, TestAccount& account, Report& report)
{
    const Apps apps = story.hasApp ? Apps{account.app()} : Apps();
    context.db().write([&] { store::saveApps(context.db(), apps); });
    TestCustomer customer(account, story.name);
    Runner runner(context, customer, story.name, report.steps);
    story.play(runner, customer);
}

void noteFixesNotRun(Report& report)
{
    for (const Fix& fix : allFixes()) {
        if (std::ranges::none_of(report.steps,
                                 [&](const Step& step) { return step.request.action == fix.name; }))
            report.steps << Step{.request = FixRequest{fix.name}, .summary = Text::tr("It was not reached")};
    }
}

} // namespace

Report runExercise(const Workspace& workspace, const LocalAccountPtr& local, store::Database& db,
                   const Secret& key, const Clock& realTime, const Progress& progress)
{
    requireTestMode(workspace, key);
    const QTemporaryDir folder(QDir::temp().filePath("billhook-exercise-XXXXXX"));
    if (!folder.isValid())
        throw Error(Text::tr("A temporary folder cannot be made: %1").arg(folder.errorString()));
    const Workspace scratch = Workspace::create(folder.filePath("workspace"), Mode::Test);
    const std::unique_ptr<store::Database> scratchDb = scratch.connect();
    // So that the key of another account is refused here too.
    if (const std::optional<Account> pinned = store::pinnedAccount(db))
        scratchDb->write([&] { store::pinAccount(*scratchDb, *pinned); });

    const QList<Story> stories =
        stripeStories() + supportStories() + QList{migrationStory()} + localStories();
    qint64 played = 0;
    const Progress proceeds = [&](qint64, qint64) { return progress(played, stories.size()); };
    Metrics metrics(realTime);
    StripeLink link(scratch, local, realTime, metrics);
    link.setKey(key);
    Keyring keyring(scratch);
    JobContext context(*scratchDb, link, keyring, realTime, proceeds);
    const std::shared_ptr<Connection> connection = link.connection();

    TestAccount account(*scratchDb, *connection, proceeds);
    Report report{store::pinnedAccount(*scratchDb).value()};
    bool goesOn = attempt({}, report, [&] { account.makeCatalog(); });
    for (; goesOn && played < stories.size(); ++played) {
        const Story& story = stories.at(played);
        goesOn = attempt(story.name, report, [&] { play(story, context, account, report); });
        // At once, so that a program that is killed leaves little behind.
        if (goesOn)
            account.removeClocks();
    }
    report.leftBehind = account.cleanUp();
    noteFixesNotRun(report);
    return report;
}

} // namespace billhook::exercise
