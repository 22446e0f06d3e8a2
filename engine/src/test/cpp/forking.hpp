#include <sys/wait.h>
#include <unistd.h>

template <class Body> int status_of(Body body) {
    pid_t child = fork();
    if (child == 0) body(), _exit(0);
    int status = 0;
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

#define EXPECT_EXIT(statement, code) BOOST_TEST(status_of([] { statement; }) == code)
