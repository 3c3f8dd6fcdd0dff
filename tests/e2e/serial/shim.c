// On a pseudo-terminal, exclusive mode outlives close(), so only the real root could open it again.
// For other users the rig preloads this, which ignores that one request.
#include <asm/ioctls.h>
#include <stdarg.h>
#include <sys/syscall.h>
#include <unistd.h>

int ioctl(int descriptor, unsigned long request, ...) {
  va_list arguments;
  va_start(arguments, request);
  void *argument = va_arg(arguments, void *);
  va_end(arguments);
  return request == TIOCEXCL ? 0 : (int)syscall(SYS_ioctl, descriptor, request, argument);
}
